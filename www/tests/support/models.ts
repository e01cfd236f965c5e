import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { inProject } from "./project.ts";

const u64 = (value: number) => Buffer.from(new BigUint64Array([BigInt(value)]).buffer);

/** A small model of the first release's format, for `low_60min`. */
export const releasedModel = (): Buffer =>
  readFileSync(inProject("tests/fixtures/models-1/lstm.safetensors"));

/** That model with a changed header, and the checksum to match. */
export function alteredModel(
  change: (header: { card: object; personal: object[] }) => void,
): Buffer {
  const file = releasedModel();
  const end = 8 + Number(file.readBigUInt64LE());
  const { __metadata__, ...tensors } = JSON.parse(file.subarray(8, end).toString());
  const { format_version, model } = JSON.parse(__metadata__.lowcast);
  change(model);

  const data = file.subarray(end);
  const hash = createHash("sha256").update(JSON.stringify(model));
  for (const name of Object.keys(tensors).sort()) {
    const { shape, data_offsets } = tensors[name];
    hash.update(name).update(Buffer.concat(shape.map(u64)));
    hash.update(data.subarray(...data_offsets));
  }
  const lowcast = JSON.stringify({ format_version, sha256: hash.digest("hex"), model });
  const header = Buffer.from(JSON.stringify({ __metadata__: { lowcast }, ...tensors }));
  return Buffer.concat([u64(header.length), header, data]);
}
