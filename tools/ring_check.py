"""Has a build of the command watch a stand-in site over HTTPS, from calm to a low that rings.

python3 tools/ring_check.py [EMULATOR...] COMMAND
"""

import json
import math
import os
import queue
import ssl
import subprocess
import sys
import tempfile
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

PATIENCE_S = 300
START_S = int(time.time())

# Two days of a gentle wave by the millisecond, until five minutes ago.
readings = {1000 * (START_S - 300 * n): round(130 + 20 * math.sin(n / 20)) for n in range(1, 577)}
rings: queue.Queue[str] = queue.Queue()


class SiteAndTopic(BaseHTTPRequestHandler):
    def do_GET(self) -> None:
        url = urlsplit(self.path)
        query = {name: values[0] for name, values in parse_qs(url.query).items()}
        rows = []
        if url.path.endswith("sgv.json"):
            since, before = float(query["find[date][$gte]"]), query.get("find[date][$lt]", "inf")
            dates = sorted(
                (ms for ms in list(readings) if since <= ms < float(before)), reverse=True
            )
            rows = [{"date": ms, "sgv": readings[ms]} for ms in dates[: int(query["count"])]]
        self.reply(json.dumps(rows))

    def do_POST(self) -> None:
        self.rfile.read(int(self.headers["Content-Length"]))
        if self.headers["Priority"] == "5" and "In" not in self.headers:
            rings.put(self.headers["Title"])
        self.reply("{}")

    def reply(self, body: str) -> None:
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body.encode())

    def log_message(self, format: str, *args: object) -> None:
        pass


def serve(certificate: str, key: str) -> str:
    request = "openssl req -x509 -nodes -newkey rsa:2048 -days 1 -subj /CN=localhost"
    request += " -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE"
    files = ["-out", certificate, "-keyout", key]
    subprocess.run([*request.split(), *files], check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    server = ThreadingHTTPServer(("127.0.0.1", 0), SiteAndTopic)
    server.socket = context.wrap_socket(server.socket, server_side=True)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return f"https://localhost:{server.server_port}"


def check(command: list[str], folder: str) -> None:
    certificate = f"{folder}/certificate.pem"
    url = serve(certificate, f"{folder}/key.pem")
    flags = ["--notify", f"{url}/topic", "--name", "Ana", "--every", "2", "--format", "json"]
    env = {**os.environ, "SSL_CERT_FILE": certificate, "XDG_STATE_HOME": folder}
    watch = subprocess.Popen([*command, "watch", url, *flags], env=env, stdout=subprocess.PIPE)
    try:
        assert watch.stdout
        calm = json.loads(watch.stdout.readline())
        chances = [it for it in calm["forecasts"] if it.get("probability") is not None]
        assert calm["state"] == "quiet" and chances and rings.empty(), calm
        readings[1000 * START_S] = 48
        title = rings.get(timeout=PATIENCE_S)
        assert title == "Ana: Urgent low", title
        watch.terminate()
        assert watch.wait(PATIENCE_S) == 0
    finally:
        watch.kill()
    print(f"{command[-1]}: calm with {len(chances)} chances, then rang “{title}”, then stopped")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as work:
        check(sys.argv[1:], work)
