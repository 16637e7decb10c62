export const id = 796;
export const ids = [796];
export const modules = {

/***/ 3796:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/net/prefix.js
var prefix = __webpack_require__(4537);
// EXTERNAL MODULE: ./src/report/wording.js
var wording = __webpack_require__(3836);
;// CONCATENATED MODULE: ./src/init/advice.js


const MAX_NAMED = 8;
/** What stands between this model and a check that means something, and what to do about it. */
function adviceFor(network, file, drafted) {
    const notices = [];
    const strangers = network.externals.filter(({ announces, mightAnnounce }) => announces.length === 0 && mightAnnounce.length === 0);
    const [first] = strangers;
    if (first) {
        const names = strangers.slice(0, MAX_NAMED).map(({ name, asn }) => (asn ? `${name} (AS ${asn})` : name));
        const list = [...names, ...(strangers.length > MAX_NAMED ? ['…'] : [])].join(', ');
        const identity = (0,prefix/* parseAddress */.or)(first.name) ? `upstream: {address: "${first.name}", ` : `${first.name}: {`;
        notices.push({
            level: 'note',
            location: first.location,
            message: `Nothing is taken to come from ${(0,wording/* count */.U9)(strangers.length, 'neighbour')} with no configuration: ${list}. ` +
                `Add the missing files, or say in ${file} what each may send, such as ` +
                `externals: {${identity}might_announce: [0.0.0.0/0 le 32]}}`,
        });
    }
    if (network.properties.length === 0) {
        const message = `${file} has no properties, so only changes to the interface will be caught. Add some.`;
        notices.push({ level: 'warning', message });
    }
    return [...notices, ...adviceOnUnsupported(network, file, drafted)];
}
function adviceOnUnsupported({ unsupported }, file, drafted) {
    if (unsupported.length === 0)
        return [];
    const uncabled = unsupported.filter(({ reason }) => reason.startsWith('No cable')).length;
    const cabling = drafted
        ? 'The properties and fragments were chosen without the missing cables. List the cables in a topology.dot ' +
            `beside ${file}, as graph { "leaf1":"swp51" -- "spine1":"swp1" }, delete ${file} and interface.yaml, ` +
            'and run "routeproof init" again.'
        : `Add each missing cable to ${file}, as links: [["leaf1:swp51", "spine1:swp1"]], and run "routeproof infer".`;
    const sentences = [
        `The check will be inconclusive because of ${(0,wording/* count */.U9)(unsupported.length, 'line')} that cannot be modelled.`,
        ...(uncabled > 0 ? [cabling] : []),
        ...(uncabled < unsupported.length
            ? [`A line that you know to be harmless can be listed in ${file} under "waive".`]
            : []),
    ];
    return [{ level: 'warning', message: sentences.join(' ') }];
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/input/file-error.js
var file_error = __webpack_require__(5117);
;// CONCATENATED MODULE: ./src/init/create-files.js



/** Creates all of the files or none, and never touches one that exists. Paths are relative to `directory`. */
function createFiles(directory, texts) {
    const created = [];
    for (const [file, text] of texts) {
        const path = (0,external_node_path_.resolve)(directory, file);
        try {
            const newFolder = (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
            if (newFolder)
                created.push(newFolder);
            const descriptor = (0,external_node_fs_.openSync)(path, 'wx');
            created.push(path);
            try {
                (0,external_node_fs_.writeFileSync)(descriptor, text);
            }
            finally {
                (0,external_node_fs_.closeSync)(descriptor);
            }
        }
        catch (error) {
            for (const made of created)
                (0,external_node_fs_.rmSync)(made, { recursive: true, force: true });
            throw (0,file_error/* fileError */.z)(file, `Cannot create "${file}" (${(0,file_error/* errorCode */.C)(error)}), so nothing was written.`);
        }
    }
}

// EXTERNAL MODULE: ./src/input/diagnostics.js
var diagnostics = __webpack_require__(2238);
;// CONCATENATED MODULE: ./src/init/choose-globs.js


/** Few globs that match exactly these files. Wildcards are preferred, so that a router added later is checked too. */
function chooseGlobs(files, chosen) {
    const wanted = new Set(chosen);
    const uncovered = new Set(chosen);
    const tried = new Map();
    const matchesOf = (glob) => {
        const matches = tried.get(glob) ?? tryListing(files, glob);
        tried.set(glob, matches);
        return matches;
    };
    const globs = [];
    for (const file of uncovered) {
        const [best] = generalise(file)
            .filter((glob) => matchesOf(glob).includes(file) && matchesOf(glob).every((match) => wanted.has(match)))
            .sort((a, b) => matchesOf(b).length - matchesOf(a).length);
        globs.push(best ?? file.replace(/[*?[{]/g, '[$&]'));
        for (const match of best ? matchesOf(best) : [])
            uncovered.delete(match);
    }
    return globs;
}
/** A glob that runs into a broken link, or out of the repository, matches nothing that can be used. */
function tryListing(files, glob) {
    try {
        return files.list(glob);
    }
    catch (error) {
        if (error instanceof diagnostics/* InputError */.d)
            return [];
        throw error;
    }
}
function generalise(file) {
    const { dir, base, ext } = external_node_path_.posix.parse(file);
    // A bare * beside the model would match network.yaml itself.
    if (dir === '')
        return ext ? [`*${ext}`] : [];
    const siblings = external_node_path_.posix.join(external_node_path_.posix.dirname(dir), '*');
    return [`${dir}/*${ext}`, `${siblings}/${base}`, ...(ext ? [`${siblings}/*${ext}`] : [])];
}

// EXTERNAL MODULE: ./src/configs/device-name.js
var device_name = __webpack_require__(3271);
// EXTERNAL MODULE: ./src/configs/dialect.js
var configs_dialect = __webpack_require__(9371);
;// CONCATENATED MODULE: ./src/init/find-configs.js





const NEVER_A_CONFIG = /^(readme|licen[cs]e|changelog|makefile|dockerfile)\b|^(daemons|vtysh\.conf)$|\.(md|rst|adoc|html?|ya?ml|json|toml|py|sh|[jt]s|go|patch|diff|dot|gv)$/i;
const USUAL_NAME = /\.(cfg|conf|config|txt|ios|eos|nxos|frr)$|config$/i;
const BACKUP_NAME = /(\.(bak|old|orig|sav|sample|example)|~)$/i;
const FRR_DAEMON_FILE = /^(bgpd|zebra|staticd|ospf6?d)\.conf$/;
const ROUTING_LINE = /^[ \t]*(router (bgp|ospf6?|isis)( \S+)*|interface \S+( \S+){0,2}|ip(v6)? route \S+ .+)[ \t]*$/m;
const ROUTER_LINE = /^[ \t]*router[ \t]+(bgp|ospf)\b/m;
const BGP_LINE = /^[ \t]*router[ \t]+bgp\b/m;
const TEMPLATE_LINE = /^[ \t]*(\{%|(hostname|router bgp|neighbor|interface) .*\{\{)/m;
/** Junos, BIRD, SR Linux, VyOS, RouterOS, Huawei and IOS XR. */
const OTHER_VENDOR_LINE = /^[ \t]*(bgp( \d+)? \{|bgp \d+$|set .{0,80}protocols bgp |protocol bgp\b|\/routing[ /]bgp|!! IOS XR|end-policy$)/m;
/** The device configurations among `paths`. Whatever looks like a router and is left out gets a warning. */
function findConfigs(files, paths, notices) {
    const leaveOut = (file, reason) => {
        notices.push({
            level: 'warning',
            message: `Left out of the network: ${reason}`,
            location: { file, line: 1 },
        });
        return [];
    };
    const examine = (file) => {
        const name = external_node_path_.posix.basename(file);
        if (NEVER_A_CONFIG.test(name))
            return [];
        const text = tryReading(files, file);
        if (text instanceof diagnostics/* InputError */.d) {
            return USUAL_NAME.test(name)
                ? leaveOut(file, text.diagnostics.map(({ message }) => message).join(' '))
                : [];
        }
        if (OTHER_VENDOR_LINE.test(text)) {
            return leaveOut(file, 'it looks like a router, but not one that runs FRR, EOS, IOS or NX-OS.');
        }
        const dialect = (0,configs_dialect/* detectDialect */.IZ)(text, file);
        if (!ROUTER_LINE.test(text) && !(dialect && ROUTING_LINE.test(text)))
            return [];
        if (TEMPLATE_LINE.test(text))
            return leaveOut(file, 'it is a template. Check the files made from it.');
        if (BACKUP_NAME.test(name))
            return leaveOut(file, 'its name marks it as a backup or a sample.');
        if (FRR_DAEMON_FILE.test(name) && paths.includes(external_node_path_.posix.join(file, '../frr.conf'))) {
            return leaveOut(file, 'FRR reads the frr.conf beside it instead.');
        }
        return [{ file, text, dialect, device: (0,device_name/* deviceName */.g7)(text, file), runsBgp: BGP_LINE.test(text) }];
    };
    const candidates = paths.flatMap(examine);
    const distinct = candidates.flatMap((candidate) => {
        const better = candidates.find((other) => supersedes(other, candidate));
        return better ? leaveOut(candidate.file, `${better.file} configures ${better.device} too.`) : [candidate];
    });
    return distinct.map((config) => config.dialect ? config : { ...config, assumed: assumeDialect(config.file, distinct, notices) });
}
function tryReading(files, file) {
    try {
        return files.read(file) ?? '';
    }
    catch (error) {
        if (error instanceof diagnostics/* InputError */.d)
            return error;
        throw error;
    }
}
/** A copy, or the startup configuration beside the running one. Other clashes are for the user to settle. */
function supersedes(better, worse) {
    if (better.device !== worse.device)
        return false;
    if (better.text === worse.text)
        return better.file < worse.file;
    return better.file !== worse.file && better.file === worse.file.replaceAll('startup', 'running');
}
function assumeDialect(file, all, notices) {
    const [only, second] = new Set(all.flatMap(({ dialect }) => dialect ?? []));
    if (!only || second) {
        throw (0,file_error/* fileError */.z)(file, `This is a router, but nothing in it shows its dialect. Write a network.yaml with "version: 1" and ` +
            `"configs: [{files: ${file}, dialect: ${configs_dialect/* DIALECTS */.O9.join('|')}}, …]", then run "routeproof init" again.`);
    }
    const message = `Nothing in this file shows its dialect. network.yaml says ${only}, like the others: confirm that.`;
    notices.push({ level: 'warning', message, location: { file, line: 1 } });
    return only;
}

// EXTERNAL MODULE: ./src/topology/read-topology.js + 4 modules
var read_topology = __webpack_require__(3531);
;// CONCATENATED MODULE: ./src/init/find-topology.js



const CERTAIN_NAME = /\.(clab\.ya?ml|dot|gv)$/i;
/** The file, in the folder or just above it, that has the most cables between these devices. */
function findTopology(files, paths, devices, notices) {
    const countCables = (file) => {
        try {
            return (0,read_topology/* readTopology */.o)(files, file).filter(({ a, b }) => a.port && b.port && devices.has(a.device) && devices.has(b.device)).length;
        }
        catch (error) {
            if (!(error instanceof diagnostics/* InputError */.d))
                throw error;
            const [first] = error.diagnostics;
            if (first && CERTAIN_NAME.test(file)) {
                const location = { file: first.file, line: first.line };
                notices.push({ level: 'warning', message: `Not used for cabling. ${first.message}`, location });
            }
            return 0;
        }
    };
    const [best, ...others] = [...paths, ...tryListing(files, '../*.{clab.yml,clab.yaml,dot,gv}')]
        .filter((file) => /\.(ya?ml|dot|gv)$/i.test(file))
        .map((file) => ({ file, cables: countCables(file) }))
        .filter(({ cables }) => cables > 0)
        .sort((a, b) => b.cables - a.cables);
    for (const { file } of others) {
        const message = `This file cables the routers too. Change "topology" in network.yaml if it is the right one.`;
        notices.push({ level: 'warning', message, location: { file, line: 1 } });
    }
    return best?.file;
}

// EXTERNAL MODULE: ./src/input/tree.js
var tree = __webpack_require__(2808);
;// CONCATENATED MODULE: ./src/init/walk-folder.js




/** Installed packages, and the copies of the configurations that containerlab makes when it runs a lab. */
const GENERATED_FOLDER_MARKS = ['pyvenv.cfg', 'topology-data.json'];
/** The paths of the files that people keep under a folder, sorted. Links to folders are not followed. */
function walkFolder(directory, folder = '') {
    try {
        return (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(directory, folder), { withFileTypes: true })
            .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
            .flatMap((entry) => {
            const path = (0,tree/* childPath */.cm)(folder, entry.name);
            if (!entry.isDirectory())
                return [path];
            const generated = GENERATED_FOLDER_MARKS.some((mark) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, path, mark)));
            return generated ? [] : walkFolder(directory, path);
        })
            .sort();
    }
    catch (error) {
        if (!(error instanceof Error && 'syscall' in error))
            throw error;
        throw (0,file_error/* fileError */.z)(folder || '.', `Cannot read the folder "${folder || '.'}" (${(0,file_error/* errorCode */.C)(error)}).`);
    }
}

;// CONCATENATED MODULE: ./src/init/find-sources.js





/** The configurations and the cabling in a folder, as network.yaml lists them. */
function findSources({ files, directory }, notices) {
    const paths = walkFolder(directory);
    const found = findConfigs(files, paths, notices);
    if (!found.some(({ runsBgp }) => runsBgp)) {
        const leftOut = notices.map(({ location, message }) => ` ${location?.file ?? ''}: ${message}`).join('');
        throw (0,file_error/* fileError */.z)('.', `This folder holds no FRR, EOS, IOS or NX-OS configuration that runs BGP.${leftOut}`);
    }
    const globs = (configs) => chooseGlobs(files, configs.map(({ file }) => file));
    const unclear = found.filter(({ assumed }) => assumed);
    const dialect = unclear[0]?.assumed;
    return {
        configs: [...globs(found), ...(dialect ? [{ files: globs(unclear), dialect }] : [])],
        topology: findTopology(files, paths, new Set(found.map(({ device }) => device)), notices),
    };
}

// EXTERNAL MODULE: ../../node_modules/yaml/dist/index.js
var dist = __webpack_require__(3483);
;// CONCATENATED MODULE: ./src/init/network-text.js

const PROPERTIES_COMMENT = `
# These held when this file was made. Keep those that should always hold, and add what must never happen
# (reachable: false) or how a route must travel (max_path_length, via_as, avoids_as).
# Withdrawing a prefix that is named here fails the check. A range covers whatever is originated in it.
`;
const FAILURES_COMMENT = `
# To prove the properties with any one link down as well, enable this and run "routeproof infer":
# failures:
#   links: { at_most: 1 }
`;
function networkText(sources, proposals) {
    const model = toYaml({ version: 1, ...sources });
    if (proposals.length === 0)
        return model;
    const properties = proposals.map((proposal) => ({ ...proposal, reachable: true }));
    return model + PROPERTIES_COMMENT + toYaml({ properties }) + FAILURES_COMMENT;
}
/** A short list takes one line, and a long one a line for each item. */
function toYaml(value) {
    const document = new dist/* Document */.yo(value);
    (0,dist/* visit */.YR)(document, {
        Seq(_key, list) {
            list.flow = list.items.every(dist/* isScalar */.jn) && list.items.join(', ').length <= 80;
        },
    });
    return document.toString({ singleQuote: true, flowCollectionPadding: false, lineWidth: 0 });
}

;// CONCATENATED MODULE: ./src/init/cover-prefixes.js

/** Up to this many go by name: a range still holds when one of its prefixes is withdrawn. */
const MAX_LISTED = 100;
/** A wider range would not read as part of an address plan. */
const WIDEST = { 4: 8, 6: 32 };
/** Ranges that hold all of `members` and none of `others`. Each holds one length, as address plans do. */
function coverPrefixes(members, others) {
    const sorted = members.toSorted(prefix/* comparePrefixes */.W6);
    if (sorted.length <= MAX_LISTED)
        return sorted.map(prefix/* exactly */.pV);
    const sizeOf = ({ family, length }) => `${family}/${length}`;
    return [...new Set(sorted.map(sizeOf))]
        .flatMap((size) => {
        const sameSize = (prefix) => sizeOf(prefix) === size;
        return coverSorted(sorted.filter(sameSize), others.filter(sameSize));
    })
        .sort((a, b) => (0,prefix/* comparePrefixes */.W6)(a.base, b.base));
}
function coverSorted(members, others) {
    const [first, last] = [members[0], members.at(-1)];
    if (!first || !last || members.length <= 2)
        return members.map(prefix/* exactly */.pV);
    const { family, address, length } = first;
    const base = (0,prefix/* prefixOf */.MT)(family, address, (0,prefix/* addressBits */.Dm)(family) - (address ^ last.address).toString(2).length);
    const inside = others.filter((other) => (0,prefix/* covers */.hU)(base, other));
    if (inside.length === 0 && base.length >= WIDEST[family])
        return [{ base, min: length, max: length }];
    const lowerHalf = (0,prefix/* prefixOf */.MT)(family, address, base.length + 1);
    const split = members.findIndex((member) => !(0,prefix/* covers */.hU)(lowerHalf, member));
    return [...coverSorted(members.slice(0, split), inside), ...coverSorted(members.slice(split), inside)];
}

// EXTERNAL MODULE: ./src/input/name-patterns.js
var name_patterns = __webpack_require__(4887);
;// CONCATENATED MODULE: ./src/init/name-routers.js

/** `dc1-leaf` for `dc1-leaf2a`: what routers of one role share. */
function roleOf(name) {
    return name.replace(/[-_.]?\d{1,9}[a-z]?$/i, '');
}
/** Names and patterns that select exactly `members`. */
function routerPatterns(members, all) {
    const wanted = new Set(members);
    const unnamed = new Set(members);
    const patterns = [];
    for (const name of unnamed) {
        const stems = [/^\D+/, /^\D+\d+/].flatMap((start) => start.exec(name) ?? []).concat(roleOf(name));
        const fitting = stems
            .map((stem) => ({ pattern: `${stem}*`, selected: (0,name_patterns/* selectNames */.$W)(`${stem}*`, all) }))
            .find(({ selected }) => selected.length > 1 && selected.every((other) => wanted.has(other)));
        patterns.push(fitting?.pattern ?? name);
        for (const other of fitting?.selected ?? [])
            unnamed.delete(other);
    }
    return patterns;
}
/** One word for a group: its only router, its role or its AS. */
function groupLabel(group) {
    const shared = (label) => {
        const [only, second] = new Set(group.map(label));
        return second === undefined && only ? only : undefined;
    };
    return shared(({ name }) => name) ?? shared(({ name }) => roleOf(name)) ?? shared(({ asn }) => `as${asn}`);
}

;// CONCATENATED MODULE: ./src/init/propose-properties.js



const MAX_PROPERTIES = 8;
/** Groups the prefixes by the routers that reach them, and proposes the groups that cover the most routes. */
function proposeProperties(network, routes) {
    const originated = originatedPrefixes(network);
    const groups = new Map();
    for (const { prefix, origins } of originated.values()) {
        const holders = network.routers.filter(({ name }) => routes[name]?.[prefix.text] !== undefined);
        if (holders.every((holder) => origins.has(holder)))
            continue;
        const key = holders.map(({ name }) => name).join(' ');
        const group = groups.get(key) ?? { holders, prefixes: [] };
        group.prefixes.push(prefix);
        groups.set(key, group);
    }
    const size = ({ holders, prefixes }) => holders.length * prefixes.length;
    const ranked = [...groups.values()].sort((a, b) => size(b) - size(a));
    const all = network.routers.map(({ name }) => name);
    const taken = new Set();
    const proposals = ranked.slice(0, MAX_PROPERTIES).map(({ holders, prefixes }) => {
        const members = new Set(prefixes);
        const others = [...originated.values()]
            .map(({ prefix }) => prefix)
            .filter((other) => !members.has(other));
        const origins = prefixes.flatMap(({ text }) => [...(originated.get(text)?.origins ?? [])]);
        const everywhere = holders.length === all.length;
        const target = groupLabel(holders) ?? `${holders.length}-routers`;
        const name = everywhere
            ? 'reachable-everywhere'
            : `${groupLabel(origins) ?? 'shared'}-routes-reach-${target}`;
        const names = holders.map((holder) => holder.name);
        return {
            name: uniqueName(name, taken),
            routers: everywhere ? undefined : routerPatterns(names, all),
            prefixes: coverPrefixes(prefixes, others).map(prefix/* formatRange */.Lu),
        };
    });
    return { proposals, leftOut: ranked.slice(MAX_PROPERTIES).flatMap(({ prefixes }) => prefixes).length };
}
function originatedPrefixes(network) {
    const originated = new Map();
    for (const router of network.routers) {
        for (const { prefix } of router.originations) {
            const entry = originated.get(prefix.text) ?? { prefix, origins: new Set() };
            entry.origins.add(router);
            originated.set(prefix.text, entry);
        }
    }
    return originated;
}
function uniqueName(wanted, taken) {
    let name = wanted;
    for (let number = 2; taken.has(name); number++)
        name = `${wanted}-${number}`;
    taken.add(name);
    return name;
}

// EXTERNAL MODULE: ./src/input/git.js
var git = __webpack_require__(7062);
// EXTERNAL MODULE: ./src/yaml/problems.js
var yaml_problems = __webpack_require__(9709);
// EXTERNAL MODULE: ./src/yaml/yaml-value.js + 4 modules
var yaml_value = __webpack_require__(4817);
;// CONCATENATED MODULE: ./src/init/workflow.js






const ACTION = 'routeproof/routeproof@v0';
const WORKFLOW_FILE = '.github/workflows/routeproof.yml';
/** `folder` is the model's, from the repository's root. */
function workflowText(folder, branch) {
    return `# Make "routeproof" a required check, so that a failure blocks the merge.
name: routeproof

# No "paths" filter: a required check that does not run blocks the pull request.
on:
  pull_request:
  merge_group:
  push:
    branches: [${JSON.stringify(branch)}]
  workflow_dispatch:

permissions:
  contents: read
  pull-requests: write

jobs:
  routeproof:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
      - uses: ${ACTION}
        with:
          network: ${(0,dist/* stringify */.As)(folder, { lineWidth: 0, blockQuote: false })}`;
}
/** A workflow that checks the model already, or that has the name of ours. `top` leads to the repository's root. */
function findWorkflow(files, top, folder, notices) {
    const own = external_node_path_.posix.join(top, WORKFLOW_FILE);
    const workflows = tryListing(files, `${external_node_path_.posix.dirname(own)}/*.{yml,yaml}`);
    const checking = workflows.find((file) => checkedFolders(files, file).includes(folder));
    if (checking || !workflows.includes(own))
        return checking;
    const message = `This workflow does not check "${folder}". Add a step that uses ${ACTION} with "network: ${folder}".`;
    notices.push({ level: 'warning', message, location: { file: own, line: 1 } });
    return own;
}
function checkedFolders(files, file) {
    const textOf = ({ node }) => (node.kind === 'scalar' ? (node.text ?? '') : '');
    const problems = new yaml_problems/* Problems */.Z();
    const root = (0,yaml_value/* openYaml */.I)(file, problems.attempt(() => files.read(file)) ?? '', problems);
    return (root?.get('jobs').members() ?? [])
        .flatMap((job) => job.get('steps').items())
        .filter((step) => textOf(step.get('uses')).split('@')[0] === ACTION.split('@')[0])
        .map((step) => external_node_path_.posix.join(textOf(step.get('with').get('network')).replace(/(^|\/)network\.ya?ml$/, ''), '.'));
}
/** The branch that pull requests most likely merge into. */
function defaultBranch(root) {
    const ask = (...args) => {
        const output = (0,git/* runGit */.E)(root, args);
        return ('failure' in output ? '' : output.toString().split('\n')[0]) || undefined;
    };
    return (ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ??
        ask('for-each-ref', '--format=%(refname:short)', 'refs/heads/main', 'refs/heads/master') ??
        ask('symbolic-ref', '--short', 'HEAD') ??
        'main');
}

// EXTERNAL MODULE: ./src/input/workspace.js + 4 modules
var input_workspace = __webpack_require__(3749);
// EXTERNAL MODULE: ./src/commands/infer.js + 7 modules
var infer = __webpack_require__(3912);
// EXTERNAL MODULE: ./src/commands/load.js + 99 modules
var load = __webpack_require__(1507);
// EXTERNAL MODULE: ./src/commands/routes.js
var commands_routes = __webpack_require__(5744);
// EXTERNAL MODULE: ./src/commands/simulation.js
var simulation = __webpack_require__(8637);
;// CONCATENATED MODULE: ./src/commands/init.js













/** Writes whichever of the model, the interface and the workflow are missing: all or none. Throws `InputError`. */
async function init({ directory }) {
    const drafts = new Map();
    const workspace = withDrafts((0,input_workspace/* openFolder */.N)(directory), drafts);
    const { files, root, folder, interfaceFile } = workspace;
    const kept = [];
    const notices = [];
    if (files.read(workspace.network) === undefined)
        await draftModel(workspace, notices);
    else
        kept.push(workspace.network);
    const network = (0,load/* readBgpNetwork */.Co)(workspace, 'init');
    if (files.read(interfaceFile) === undefined) {
        notices.push(...(await (0,infer/* inferIn */.s)(workspace, { cut: 'auto' })).notices);
    }
    else {
        kept.push(interfaceFile);
        const message = `If ${interfaceFile} is out of date, "routeproof infer" mends it.`;
        notices.push(...network.notices, ...(0,simulation/* unmodelledLines */.vU)(network), { level: 'note', message });
    }
    const modelFolder = root === undefined ? '.' : folder;
    const top = external_node_path_.posix.relative(external_node_path_.posix.join('/', modelFolder), '/');
    const workflow = findWorkflow(files, top, modelFolder, notices);
    const branch = root === undefined ? 'main' : defaultBranch(root);
    if (workflow)
        kept.push(workflow);
    else
        drafts.set(external_node_path_.posix.join(top, WORKFLOW_FILE), workflowText(modelFolder, branch));
    createFiles(workspace.directory, drafts);
    return {
        written: [...drafts.keys()],
        kept,
        notices: [...notices, ...adviceFor(network, workspace.network, drafts.has(workspace.network))],
    };
}
async function draftModel(workspace, notices) {
    const sources = findSources(workspace, notices);
    workspace.write(workspace.network, networkText(sources, []));
    const { routes } = await (0,commands_routes/* routesIn */.i)(workspace, {});
    const { proposals, leftOut } = proposeProperties((0,load/* readBgpNetwork */.Co)(workspace, 'init'), routes);
    workspace.write(workspace.network, networkText(sources, proposals));
    if (leftOut > 0) {
        const message = `The proposed properties leave out ${(0,wording/* count */.U9)(leftOut, 'prefix', 'prefixes')} of narrower reach.`;
        notices.push({ level: 'note', message });
    }
}
/** What is written to this workspace can be read back, but stays in `drafts`. */
function withDrafts(workspace, drafts) {
    const { files } = workspace;
    return {
        ...workspace,
        files: { read: (path) => drafts.get(path) ?? files.read(path), list: (glob) => files.list(glob) },
        write: (file, text) => void drafts.set(file, text),
    };
}


/***/ }),

/***/ 5744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ problemsIn),
/* harmony export */   i: () => (/* binding */ routesIn),
/* harmony export */   routes: () => (/* binding */ routes)
/* harmony export */ });
/* harmony import */ var _bgp_route_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8418);
/* harmony import */ var _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2238);
/* harmony import */ var _input_name_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4887);
/* harmony import */ var _input_nearest_name_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5338);
/* harmony import */ var _input_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3749);
/* harmony import */ var _lower_lowering_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9360);
/* harmony import */ var _net_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5598);
/* harmony import */ var _net_prefix_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4537);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1507);
/* harmony import */ var _simulation_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8637);
/* harmony import */ var _with_solver_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6508);











/** Each router's best routes, by simulation. Throws `InputError`. */
async function routes(options) {
    return await routesIn((0,_input_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .openWorkspace */ .O)(options.path), options);
}
/** @internal */
function routesIn(workspace, request) {
    return (0,_with_solver_js__WEBPACK_IMPORTED_MODULE_10__/* .withSolver */ .U)({}, (surveyor) => (workspace.kind === 'nv' ? nvRoutes : bgpRoutes)(workspace, request, surveyor));
}
function chosenNodes(nodes, patterns = [], file) {
    const index = new _input_name_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .NameIndex */ .SJ(nodes);
    const chosen = new Set(patterns.flatMap((pattern) => {
        const value = index.select(pattern);
        return (0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .argument */ .EE)('--router', value.length > 0 ? { value } : { problem: index.describeMiss(pattern, 'router') }, (0,_load_js__WEBPACK_IMPORTED_MODULE_8__/* .startOf */ .GH)(file));
    }));
    return [...nodes.entries()].filter(([, name]) => patterns.length === 0 || chosen.has(name));
}
/** @internal The declared destinations in a range. Throws `InputError` if there are none. */
function problemsIn(text, { problems, location }) {
    const range = (0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .argument */ .EE)('prefix', (0,_net_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .parseRange */ .RC)(text), location);
    const declared = problems.filter(({ destination }) => destination.declared);
    const value = declared.filter(({ destination }) => (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_7__/* .inRange */ .r4)(range, destination.prefix));
    if (value.length > 0)
        return value;
    const message = `Nobody originates or announces ${text}.${(0,_input_nearest_name_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(text, declared.map(({ name }) => name))}`;
    throw new _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d([{ ...location, message }]);
}
async function bgpRoutes(workspace, request, surveyor) {
    const { prefixes = [], down = [] } = request;
    const location = (0,_load_js__WEBPACK_IMPORTED_MODULE_8__/* .startOf */ .GH)(workspace.network);
    const network = (0,_load_js__WEBPACK_IMPORTED_MODULE_8__/* .readBgpNetwork */ .Co)(workspace, 'routes');
    const lowering = new _lower_lowering_js__WEBPACK_IMPORTED_MODULE_5__/* .Lowering */ .C(network, location, undefined);
    const scenario = (0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .scenarioWith */ .f)(down, network, location);
    const wanted = new Set(prefixes.flatMap((text) => problemsIn(text, lowering)));
    const tables = chosenNodes(lowering.wiring.graph.nodes, request.routers, workspace.network).map(([node, name]) => {
        const table = {};
        return { node, name, table };
    });
    for (const problem of lowering.problems.filter((one) => prefixes.length > 0 ? wanted.has(one) : one.destination.declared)) {
        const state = await (0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .stableState */ .Nh)(problem, scenario, surveyor, location);
        for (const { node, table } of tables) {
            const view = (0,_bgp_route_js__WEBPACK_IMPORTED_MODULE_0__/* .viewOf */ .du)(state.routeAt(node));
            if (!view)
                continue;
            const { origin = 'igp', ...attributes } = view;
            table[problem.name] = request.origins ? { ...attributes, origin } : attributes;
        }
    }
    return {
        routes: Object.fromEntries(tables.map(({ name, table }) => [name, table])),
        notices: [...network.notices, ...(0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .unmodelledLines */ .vU)(network)],
    };
}
async function nvRoutes(workspace, request, surveyor) {
    const { model } = await (0,_load_js__WEBPACK_IMPORTED_MODULE_8__/* .load */ .Hh)(workspace, workspace.files, true, surveyor.solver);
    const refuse = (message) => {
        throw new _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d([{ ...model.location, message }]);
    };
    if (request.down?.length || request.prefixes?.length)
        refuse('--down and --prefix do not apply to an NV program.');
    await model.prepare?.();
    const problem = model.problems[0] ?? refuse('The program has no solution to simulate.');
    const scenario = problem.scenarios.list()?.[0];
    if (scenario === undefined || Object.keys(problem.scenarios.view(scenario).symbolics ?? {}).length > 0) {
        refuse('A program with symbolic values has no single set of routes to simulate. Use "routeproof check".');
    }
    const state = await (0,_simulation_js__WEBPACK_IMPORTED_MODULE_9__/* .stableState */ .Nh)(problem, scenario, surveyor, model.location);
    const entries = chosenNodes(model.nodes, request.routers, workspace.network).map(([node, name]) => {
        return [name, { [problem.name ?? 'solution']: problem.view(state.routeAt(node)) ?? 'None' }];
    });
    return { routes: Object.fromEntries(entries), notices: model.notices };
}


/***/ })

};
