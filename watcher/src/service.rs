//! The file that has the system keep a watcher running.

use std::path::Path;

#[derive(Clone, Copy)]
pub enum Manager {
    Systemd,
    Launchd,
}

impl Manager {
    pub fn file_name(self) -> &'static str {
        match self {
            Self::Systemd => "lowcast.service",
            Self::Launchd => "org.lowcast.watch.plist",
        }
    }

    /// Both paths are absolute.
    pub fn text(self, program: &Path, config: &Path) -> String {
        let [program, config] = [program, config].map(|path| path.display().to_string());
        match self {
            Self::Systemd => {
                let quoted =
                    |path: String| format!("{:?}", path.replace('%', "%%").replace('$', "$$"));
                format!(
                    "[Unit]\nDescription=Lowcast alarm\nStartLimitIntervalSec=0\n\n\
                     [Service]\nExecStart={} watch --config {}\nRestart=always\nRestartSec=10\n\n\
                     [Install]\nWantedBy=default.target\n",
                    quoted(program),
                    quoted(config),
                )
            }
            Self::Launchd => {
                // A Mac that sleeps rings nobody.
                let words = ["/usr/bin/caffeinate", "-i", &program, "watch", "--config", &config];
                let string = |word: &str| {
                    format!(
                        "    <string>{}</string>\n",
                        word.replace('&', "&amp;").replace('<', "&lt;")
                    )
                };
                format!(
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<plist version=\"1.0\">\n<dict>\n  \
                     <key>Label</key><string>org.lowcast.watch</string>\n  \
                     <key>ProgramArguments</key>\n  <array>\n{}  </array>\n  \
                     <key>RunAtLoad</key><true/>\n  <key>KeepAlive</key><true/>\n</dict>\n</plist>\n",
                    words.map(string).concat(),
                )
            }
        }
    }

    /// What starts it, once its file is at that path.
    pub fn start(self, file: &Path) -> Vec<String> {
        let file = in_shell(file);
        match self {
            Self::Systemd => vec![
                "loginctl enable-linger".to_owned(),
                format!("systemctl --user enable --now {file}"),
            ],
            Self::Launchd => vec![
                format!("mkdir -p ~/Library/LaunchAgents && cp {file} ~/Library/LaunchAgents/"),
                format!("launchctl load ~/Library/LaunchAgents/{}", self.file_name()),
            ],
        }
    }

    /// What starts it afresh, whether or not it is running or was ever started.
    pub fn restart(self, file: &Path) -> Vec<String> {
        let mut lines = self.start(file);
        match self {
            Self::Systemd => lines.push("systemctl --user restart lowcast".to_owned()),
            Self::Launchd => lines.insert(1, lines[1].replace(" load ", " unload ")),
        }
        lines
    }
}

/// As it must be typed.
pub fn in_shell(path: &Path) -> String {
    format!("'{}'", path.display().to_string().replace('\'', r"'\''"))
}
