// Packs a project as Godot's export does.
import fs from 'node:fs';
import path from 'node:path';

const PACK_FORMAT = 2;
const ENTRY_BYTES = 40;

function u32(number) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(number);
  return bytes;
}

const u64 = number => Buffer.concat([u32(number), u32(0)]);

// The files below a folder, as pairs of a path in the project and its bytes.
export function readFolder(folder, prefix) {
  return fs.readdirSync(folder, { recursive: true })
    .filter(name => fs.statSync(path.join(folder, name)).isFile())
    .map(name => [prefix + name.split(path.sep).join('/'), fs.readFileSync(path.join(folder, name))]);
}

// The editor writes this list of the scripts that have a class_name; the bare engine only reads it.
export function classCache(files) {
  const entries = [];
  for (const [name, bytes] of files) {
    const [, className, base] = (name.endsWith('.gd') && /^class_name (\w+)\nextends (\w+)/.exec(bytes)) || [];
    if (className) {
      entries.push(`{"base": &"${base}", "class": &"${className}", "icon": "", "is_abstract": false, `
        + `"is_tool": false, "language": &"GDScript", "path": "res://${name}"}`);
    }
  }
  return Buffer.from(`list=[${entries.join(', ')}]\n`);
}

// A header, a table of (path, offset, size, checksum, flags), and then the contents.
export function pack(files) {
  const entries = [...files].map(([name, bytes]) => {
    const raw = Buffer.from(`res://${name}`);
    return { name: Buffer.concat([raw, Buffer.alloc((4 - raw.length % 4) % 4)]), bytes };
  });
  const parts = [Buffer.from('GDPC'), u32(PACK_FORMAT), u32(4), u32(0), u32(0), u32(0), u64(0), Buffer.alloc(64),
    u32(entries.length)];
  let offset = Buffer.concat(parts).length + entries.reduce((sum, { name }) => sum + name.length + ENTRY_BYTES, 0);
  for (const { name, bytes } of entries) {
    parts.push(u32(name.length), name, u64(offset), u64(bytes.length), Buffer.alloc(16), u32(0));
    offset += bytes.length;
  }
  return Buffer.concat([...parts, ...entries.map(entry => entry.bytes)]);
}
