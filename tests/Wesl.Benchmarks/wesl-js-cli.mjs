// What `wesl link` does, with wesl-js: links a root from a folder of packages, reading only the files that it reaches.
// Usage: node wesl-js-cli.mjs FOLDER ROOT '{"Conditions": {…}, "Constants": {…}}'. WESL_JS is wesl-js's index.js.
import fs from 'node:fs';

const wesl = await import(process.env.WESL_JS);
const [folder, rootModuleName, options] = process.argv.slice(2);
const { Conditions: conditions, Constants: constants } = JSON.parse(options);

const declared = Object.entries(constants).map(([name, value]) => `const ${name} = ${value};`).join('\n');
const bundles = [{ name: 'constants', edition: '2026_pre', modules: { 'lib.wesl': declared } }];
for (const name of fs.readdirSync(folder)) {
  const modules = {};
  for (const file of fs.readdirSync(`${folder}/${name}`, { recursive: true }).filter(file => file.endsWith('.wesl')))
    Object.defineProperty(modules, file, { enumerable: true, get: () => fs.readFileSync(`${folder}/${name}/${file}`, 'utf8') });
  bundles.push({ name, edition: '2026_pre', modules });
}

const resolver = wesl.composeResolvers(...wesl.createLibraryResolvers(bundles));
process.stdout.write(wesl.linkRegistry({ resolver, rootModuleName, conditions, sourceMap: false }).dest.text);
