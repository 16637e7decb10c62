export const id = 42;
export const ids = [42,881];
export const modules = {

/***/ 5887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   __: () => (/* binding */ Budget),
/* harmony export */   g$: () => (/* binding */ ifAffordable),
/* harmony export */   sg: () => (/* binding */ OverBudget)
/* harmony export */ });
class OverBudget extends RangeError {
}
/** Bounds work by steps and not by time, so that the outcome is the same on every machine. */
class Budget {
    left;
    complaint;
    constructor(left, complaint) {
        this.left = left;
        this.complaint = complaint;
    }
    spend(steps) {
        this.left -= steps;
        if (this.left < 0)
            throw new OverBudget(this.complaint);
    }
}
/** The result of the work, or undefined if its budget ran out. */
function ifAffordable(work) {
    try {
        return work();
    }
    catch (error) {
        if (error instanceof OverBudget)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 6229:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ afterText),
/* harmony export */   k: () => (/* binding */ buildDfa)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5012);

/** A state takes about as long to make as this many steps. */
const STATE_COST = 50;
let stateCount = 0;
function newState(accepting) {
    return { id: stateCount++, accepting, next: new Map(), mayAccept: false, mayReject: false };
}
function afterText(state, text) {
    let current = state;
    for (const character of text) {
        const next = current.next.get(character);
        if (!next)
            throw new Error(`"${text}" is not the spelling of an item.`);
        current = next;
    }
    return current;
}
/** The subset construction. It runs to the end, because only that shows what an expression costs. */
function buildDfa(entry, alphabet, budget) {
    const matched = newState(true);
    for (const character of alphabet)
        matched.next.set(character, matched);
    const readers = new Map();
    const byReaders = new Map();
    const byKernel = new Map();
    const finishes = new Map();
    function matchesAtEnd(node, atStart) {
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(finishes, `${atStart}${node.id}`, () => closure([node], atStart, true, budget).some(isMatch));
    }
    function stateOf(kernel, atStart) {
        const midway = closure(kernel, atStart, false, budget);
        if (midway.some(isMatch))
            return matched;
        const accepting = midway.some((node) => node.kind === 'end' && matchesAtEnd(node, atStart));
        const nodes = midway.filter(({ kind }) => kind === 'read');
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(byReaders, `${accepting}${keyOf(nodes)}`, () => {
            budget.spend(STATE_COST);
            const state = newState(accepting);
            readers.set(state, nodes);
            return state;
        });
    }
    const start = stateOf([entry], true);
    for (const [state, nodes] of readers) {
        const kernels = new Map();
        for (const node of nodes) {
            budget.spend(node.characters.length + 1);
            for (const character of node.characters)
                (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(kernels, character, () => []).push(...node.next);
        }
        for (const character of alphabet) {
            const kernel = kernels.get(character) ?? [];
            state.next.set(character, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(byKernel, keyOf(kernel), () => stateOf(kernel, false)));
        }
    }
    markPossibleAnswers([matched, ...readers.keys()]);
    return start;
}
function isMatch(node) {
    return node.kind === 'match';
}
function keyOf(nodes) {
    return nodes
        .map(({ id }) => id)
        .sort((a, b) => a - b)
        .join();
}
function closure(kernel, atStart, atEnd, budget) {
    const reached = new Set(kernel);
    for (const { kind, next } of reached) {
        if (kind === 'fork' || (kind === 'start' && atStart) || (kind === 'end' && atEnd)) {
            for (const node of next)
                reached.add(node);
        }
    }
    budget.spend(reached.size);
    return [...reached];
}
/** Takes any run of characters without a space for an item, so it may see an answer that no real list gives. */
function markPossibleAnswers(states) {
    const byCharacter = new Map();
    const bySpace = new Map();
    for (const state of states) {
        for (const [character, next] of state.next) {
            (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(character === ' ' ? bySpace : byCharacter, next, () => []).push(state);
        }
    }
    for (const answer of ['mayAccept', 'mayReject']) {
        const insideItem = new Set(states.filter(({ accepting }) => accepting === (answer === 'mayAccept')));
        for (const state of insideItem) {
            for (const earlier of byCharacter.get(state) ?? []) {
                insideItem.add(earlier);
                if (earlier[answer])
                    continue;
                earlier[answer] = true;
                for (const itemEnd of bySpace.get(earlier) ?? [])
                    insideItem.add(itemEnd);
            }
        }
    }
}


/***/ }),

/***/ 6089:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G3: () => (/* binding */ accepts),
/* harmony export */   JM: () => (/* binding */ startingWith),
/* harmony export */   RI: () => (/* binding */ Containing),
/* harmony export */   Vc: () => (/* binding */ Leading),
/* harmony export */   "in": () => (/* binding */ endingWith),
/* harmony export */   iz: () => (/* binding */ equalTo),
/* harmony export */   mf: () => (/* binding */ ItemTest),
/* harmony export */   qI: () => (/* binding */ ALWAYS),
/* harmony export */   tm: () => (/* binding */ NEVER),
/* harmony export */   tw: () => (/* binding */ containing),
/* harmony export */   wg: () => (/* binding */ EMPTY)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5012);

const ALWAYS = { accepting: true, settled: true, next: () => ALWAYS };
const NEVER = { accepting: false, settled: true, next: () => NEVER };
/**
 * A state that tells one item from all the others. Whatever is accepted after another item is also accepted
 * after that one, which lets the search for a path ignore most items.
 */
class ItemTest {
    item;
    accepting = false;
    settled = false;
    constructor(item) {
        this.item = item;
    }
}
class Containing extends ItemTest {
    times;
    constructor(item, times) {
        super(item);
        this.times = times;
    }
    next(item) {
        return item === this.item ? containing(item, this.times - 1) : this;
    }
}
/** The item, then a list that `rest` accepts. */
class Leading extends ItemTest {
    rest;
    constructor(item, rest) {
        super(item);
        this.rest = rest;
    }
    next(item) {
        return item === this.item ? this.rest : NEVER;
    }
}
class Ending extends ItemTest {
    accepting;
    twin;
    constructor(item, accepting, twin) {
        super(item);
        this.accepting = accepting;
        this.twin = twin ?? new Ending(item, !accepting, this);
    }
    next(item) {
        return (item === this.item) === this.accepting ? this : this.twin;
    }
}
const EMPTY = { accepting: true, settled: false, next: () => NEVER };
const containers = new Map();
const leaders = new Map();
const endings = new Map();
function accepts(acceptor, items) {
    let state = acceptor;
    for (const item of items) {
        if (state.settled)
            break;
        state = state.next(item);
    }
    return state.accepting;
}
/** The lists that hold the item at least that often. */
function containing(item, times = 1) {
    if (times <= 0)
        return ALWAYS;
    const byItem = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(containers, times, () => new Map());
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(byItem, item, () => new Containing(item, times));
}
function startingWith(item) {
    return leading(ALWAYS, item);
}
function endingWith(item) {
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(endings, item, () => new Ending(item, false));
}
function equalTo(items) {
    return items.reduceRight(leading, EMPTY);
}
function leading(rest, item) {
    const byRest = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(leaders, item, () => new Map());
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(byRest, rest, () => new Leading(item, rest));
}


/***/ }),

/***/ 4790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ PatternState),
  E: () => (/* binding */ compilePattern)
});

// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
// EXTERNAL MODULE: ./src/automata/budget.js
var automata_budget = __webpack_require__(5887);
// EXTERNAL MODULE: ./src/automata/dfa.js
var dfa = __webpack_require__(6229);
// EXTERNAL MODULE: ./src/automata/lists.js
var lists = __webpack_require__(6089);
;// CONCATENATED MODULE: ./src/automata/nfa.js

/** A node takes about as long to make as this many steps of the subset construction. */
const NODE_COST = 20;
/** Thompson's construction, for a search that may begin at any character. */
function buildNfa(expression, alphabet, budget) {
    const taken = new Map();
    let count = 0;
    function node(kind, next, characters = []) {
        budget.spend(NODE_COST);
        return { id: count++, kind, characters, next };
    }
    function before(then, part) {
        budget.spend(1);
        switch (part.kind) {
            case 'character':
                return node('read', [then], (0,collections/* remember */.kY)(taken, part, () => alphabet.filter(part.test)));
            case 'start':
            case 'end':
                return node(part.kind, [then]);
            case 'sequence':
                return part.of.reduceRight(before, then);
            case 'choice':
                return node('fork', part.of.map((option) => before(then, option)));
            case 'repeat': {
                let entry = then;
                if (part.max === Infinity) {
                    entry = node('fork', [then]);
                    entry.next.push(before(entry, part.body));
                }
                else {
                    for (let i = part.min; i < part.max; i++)
                        entry = node('fork', [then, before(entry, part.body)]);
                }
                for (let i = 0; i < part.min; i++)
                    entry = before(entry, part.body);
                return entry;
            }
        }
    }
    const skipped = { kind: 'character', test: () => true };
    const search = before(node('match', []), expression);
    return before(search, { kind: 'repeat', body: skipped, min: 0, max: Infinity });
}

// EXTERNAL MODULE: ./src/net/community.js
var community = __webpack_require__(8660);
;// CONCATENATED MODULE: ./src/automata/spelling.js

const COMMON_NAMES = new Map([
    [community/* NO_EXPORT */.PD, 'no-export'],
    [community/* NO_ADVERTISE */._s, 'no-advertise'],
    [community/* NO_EXPORT_SUBCONFED */.jW, 'local-AS'],
]);
const FRR_NAMES = new Map([
    ...COMMON_NAMES,
    [0, 'internet'],
    [0xffff0000, 'graceful-shutdown'],
    [0xffff0001, 'accept-own'],
    [0xffff0002, 'route-filter-translated-v4'],
    [0xffff0003, 'route-filter-v4'],
    [0xffff0004, 'route-filter-translated-v6'],
    [0xffff0005, 'route-filter-v6'],
    [0xffff0006, 'llgr-stale'],
    [0xffff0007, 'no-llgr'],
    [0xffff0008, 'accept-own-nexthop'],
    [0xffff029a, 'blackhole'],
    [0xffffff04, 'no-peer'],
]);
function communitySpelling(names) {
    return {
        alphabet: [...new Set(` 0123456789:${[...names.values()].join('')}`)],
        names,
        spell: (item) => names.get(item) ?? (0,community/* formatCommunity */.v4)(item),
    };
}
const SPELLINGS = {
    'as-path': { alphabet: [...' 0123456789'], names: new Map(), spell: String },
    communities: communitySpelling(COMMON_NAMES),
    'frr-communities': communitySpelling(FRR_NAMES),
};

;// CONCATENATED MODULE: ./src/automata/syntax.js
/** Its message is a clause that says what is wrong with the expression. */
class BadSyntax extends Error {
}
const MAX_NESTING = 100;
const MAX_REPEAT = 1000;
const NAMED_CLASSES = new Map([
    ['alnum', /[0-9A-Za-z]/],
    ['alpha', /[A-Za-z]/],
    ['blank', /[ \t]/],
    ['cntrl', /\p{Cc}/u],
    ['digit', /[0-9]/],
    ['graph', /[!-~]/],
    ['lower', /[a-z]/],
    ['print', /[ -~]/],
    ['punct', /[!-/:-@[-`{-~]/],
    ['space', /\s/],
    ['upper', /[A-Z]/],
    ['xdigit', /[0-9A-Fa-f]/],
]);
const ESCAPED_CLASSES = new Map(Object.entries({ d: /\d/, D: /\D/, s: /\s/, S: /\S/, w: /\w/, W: /\W/ }));
const BOUNDARY = {
    kind: 'choice',
    of: [{ kind: 'start' }, { kind: 'end' }, { kind: 'character', test: (c) => ' ,{}()'.includes(c) }],
};
/** Reads POSIX extended syntax. What the routers' own libraries disagree on is refused, not guessed. */
function parseExpression(source) {
    return new Parser(source).whole();
}
class Parser {
    source;
    at = 0;
    constructor(source) {
        this.source = source;
    }
    whole() {
        const expression = this.choice(0);
        if (this.at < this.source.length)
            throw new BadSyntax('a ")" has no "(" before it');
        return expression;
    }
    choice(depth) {
        if (depth > MAX_NESTING)
            throw new BadSyntax(`its groups nest more than ${MAX_NESTING} deep`);
        const of = [this.sequence(depth)];
        while (this.skip('|'))
            of.push(this.sequence(depth));
        return { kind: 'choice', of };
    }
    sequence(depth) {
        const of = [];
        while (!['', '|', ')'].includes(this.peek()))
            of.push(this.repeated(this.atom(depth)));
        return { kind: 'sequence', of };
    }
    repeated(body) {
        const from = this.at;
        const bounds = this.bounds();
        if (!bounds)
            return body;
        if (body.kind === 'start' || body.kind === 'end')
            throw new BadSyntax('"^" and "$" cannot be repeated');
        // Lazy in one dialect and optional in the other, which comes to the same if the minimum is 0.
        if (bounds.min === 0)
            this.skip('?');
        if (this.bounds()) {
            const written = this.source.slice(from, this.at);
            throw new BadSyntax(`routers disagree on "${written}"; put the first repeat in parentheses`);
        }
        return { kind: 'repeat', body, ...bounds };
    }
    bounds() {
        if (this.skip('*'))
            return { min: 0, max: Infinity };
        if (this.skip('+'))
            return { min: 1, max: Infinity };
        if (this.skip('?'))
            return { min: 0, max: 1 };
        if (this.peek() !== '{')
            return undefined;
        const [, low, comma, high] = this.match(/\{(\d+)(,?)(\d*)\}/y) ?? [];
        if (!low)
            throw new BadSyntax('"{" must begin a count such as {2} or {1,3}; write \\{ for a brace');
        const min = Number(low);
        const stated = high ? Number(high) : min;
        if (stated < min)
            throw new BadSyntax(`the count {${low},${high}} runs backwards`);
        if (stated > MAX_REPEAT)
            throw new BadSyntax(`a count may be at most ${MAX_REPEAT}`);
        return { min, max: comma && !high ? Infinity : stated };
    }
    atom(depth) {
        const character = this.take();
        switch (character) {
            case '(':
                return this.group(depth);
            case '[':
                return { kind: 'character', test: this.bracket() };
            case '\\':
                return { kind: 'character', test: this.escape() };
            case '.':
                return { kind: 'character', test: () => true };
            case '^':
                return { kind: 'start' };
            case '$':
                return { kind: 'end' };
            case '_':
                return BOUNDARY;
            case '*':
            case '+':
            case '?':
            case '{':
                throw new BadSyntax(`"${character}" has nothing before it to repeat`);
            default:
                return { kind: 'character', test: (c) => c === character };
        }
    }
    group(depth) {
        if (!this.skip('?:') && this.peek() === '?') {
            throw new BadSyntax('look-arounds, flags and other "(?" groups are not supported');
        }
        const inner = this.choice(depth + 1);
        if (!this.skip(')'))
            throw new BadSyntax('a "(" is never closed');
        return inner;
    }
    escape() {
        const character = this.take();
        const members = ESCAPED_CLASSES.get(character);
        if (members)
            return (c) => members.test(c);
        if (character === '')
            throw new BadSyntax('it ends with a backslash');
        if (/[1-9]/.test(character))
            throw new BadSyntax(`the back-reference \\${character} is not supported`);
        if (/[\w<>`']/.test(character)) {
            throw new BadSyntax(`\\${character} is not supported; "_" stands for a boundary`);
        }
        return (c) => c === character;
    }
    bracket() {
        const negated = this.skip('^');
        const members = [this.member()];
        while (!this.skip(']'))
            members.push(this.member());
        return (c) => members.some((test) => test(c)) !== negated;
    }
    member() {
        const [, name] = this.match(/\[:(\w*):\]/y) ?? [];
        if (name !== undefined) {
            const members = NAMED_CLASSES.get(name);
            if (!members)
                throw new BadSyntax(`there is no class [:${name}:]`);
            return (c) => members.test(c);
        }
        if (this.match(/\[[.=:]/y))
            throw new BadSyntax('"[.", "[=" and an unclosed "[:" are not supported');
        const low = this.take();
        if (low === '')
            throw new BadSyntax('a "[" is never closed');
        if (low === '_')
            throw new BadSyntax('routers disagree on "_" inside [...]; write (_|[...]) or a space');
        if (low === '\\') {
            const test = this.escape();
            if (this.match(/-[^\]]/y))
                throw new BadSyntax('a range in [...] cannot start with an escape');
            return test;
        }
        const [, high = low] = this.match(/-([^\]])/y) ?? [];
        if (high < low || high === '\\')
            throw new BadSyntax(`${low}-${high} is not a range`);
        return (c) => c >= low && c <= high;
    }
    peek() {
        return this.source.charAt(this.at);
    }
    take() {
        return this.source.charAt(this.at++);
    }
    skip(text) {
        const found = this.source.startsWith(text, this.at);
        if (found)
            this.at += text.length;
        return found;
    }
    match(sticky) {
        sticky.lastIndex = this.at;
        const found = sticky.exec(this.source);
        if (found)
            this.at = sticky.lastIndex;
        return found;
    }
}

;// CONCATENATED MODULE: ./src/automata/pattern.js







const MAX_LENGTH = 20_000;
const MAX_STEPS = 2_000_000;
const compiled = new Map();
const states = new Map();
/** An expression's automaton between two items. */
class PatternState {
    accepting;
    entry;
    spelling;
    settled = false;
    known = new Map();
    constructor(accepting, 
    /** Where the next item's first character is read. */
    entry, spelling) {
        this.accepting = accepting;
        this.entry = entry;
        this.spelling = spelling;
    }
    next(item) {
        return (0,collections/* remember */.kY)(this.known, item, () => {
            const end = (0,dfa/* afterText */.g)(this.entry, this.spelling.spell(item));
            return stateAt(end.accepting, (0,dfa/* afterText */.g)(end, ' '), this.spelling);
        });
    }
}
function stateAt(accepting, entry, spelling) {
    if (accepting && !entry.mayReject)
        return lists/* ALWAYS */.qI;
    if (!accepting && !entry.mayAccept)
        return lists/* NEVER */.tm;
    const key = 2 * entry.id + Number(accepting);
    return (0,collections/* remember */.kY)(states, key, () => new PatternState(accepting, entry, spelling));
}
/**
 * Compiles a router's regular expression, which is searched for in the space-separated list.
 * `frr-communities` differs from `communities` in printing more well-known values by name, such as `blackhole`.
 */
function compilePattern(source, over) {
    return (0,collections/* remember */.kY)(compiled, `${over} ${source}`, () => compile(source, SPELLINGS[over]));
}
function compile(source, spelling) {
    try {
        if (source.length > MAX_LENGTH)
            throw new BadSyntax(`it is longer than ${MAX_LENGTH} characters`);
        const budget = new automata_budget/* Budget */.__(MAX_STEPS, `its automaton takes more than ${MAX_STEPS} steps to build; use smaller counts, or several expressions`);
        const nfa = buildNfa(parseExpression(source), spelling.alphabet, budget);
        const start = (0,dfa/* buildDfa */.k)(nfa, spelling.alphabet, budget);
        return { value: { source, start: stateAt(start.accepting, start, spelling) } };
    }
    catch (error) {
        if (!(error instanceof BadSyntax || error instanceof automata_budget/* OverBudget */.sg))
            throw error;
        const shown = source.length > 60 ? `${source.slice(0, 57)}...` : source;
        return { problem: `The regular expression "${shown}" cannot be used: ${error.message}.` };
    }
}


/***/ }),

/***/ 844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pC: () => (/* reexport */ communitySamples),
  Hh: () => (/* binding */ findPath),
  Z6: () => (/* reexport */ matchesItemwise)
});

// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
// EXTERNAL MODULE: ./src/automata/dfa.js
var dfa = __webpack_require__(6229);
;// CONCATENATED MODULE: ./src/automata/digit-classes.js

/**
 * Numbers from 1 to `max`, ascending: every one in `singled`, and at least one outside it for each
 * combination of states that the digits of such a number lead to.
 */
function digitClasses(from, max, singled, budget) {
    const stems = new Set();
    for (const value of singled)
        for (let stem = value; stem > 0; stem = Math.floor(stem / 10))
            stems.add(stem);
    const limit = String(max);
    const found = [];
    let level = [{ value: 0, states: from }];
    for (let digits = 1; digits <= limit.length; digits++) {
        // Numbers of one length go on alike if they reach the same states and compare alike with the start of `max`.
        const bound = Number(limit.slice(0, digits));
        const longer = new Map();
        for (const stem of level) {
            budget.spend(10 * (from.length + 1));
            for (let digit = digits === 1 ? 1 : 0; digit <= 9; digit++) {
                const value = stem.value * 10 + digit;
                if (value > max)
                    break;
                const states = stem.states.map((state) => (0,dfa/* afterText */.g)(state, String(digit)));
                const key = stems.has(value) ? value : `${Math.sign(value - bound)} ${keyOfStates(states)}`;
                if (!longer.has(key))
                    longer.set(key, { value, states });
            }
        }
        level = [...longer.values()];
        for (const numeral of level)
            found.push(numeral);
    }
    return found;
}
function keyOfStates(states) {
    return states.map(({ id }) => id).join();
}

// EXTERNAL MODULE: ./src/automata/lists.js
var lists = __webpack_require__(6089);
;// CONCATENATED MODULE: ./src/automata/asn-classes.js



const MAX_ASN = 0xffffffff;
/** The first ASN that is set aside for documentation. */
const FIRST_FILLER = 64496;
/** Divides all ASNs into those that given states of expressions treat alike. */
class AsnClasses {
    /** The most readable ASN that no list test mentions. */
    filler;
    mentioned = new Set();
    known = new Map();
    ids = new Map();
    constructor(acceptors) {
        for (let state of acceptors) {
            for (; state instanceof lists/* Leading */.Vc; state = state.rest)
                this.mentioned.add(state.item);
            if (state instanceof lists/* ItemTest */.mf)
                this.mentioned.add(state.item);
        }
        let filler = FIRST_FILLER;
        while (this.mentioned.has(filler))
            filler++;
        this.filler = filler;
    }
    /** Each class as one ASN that no list test mentions or, if it has none, as all its members. */
    under(states, budget) {
        if (states.length === 0)
            return [[this.filler]];
        const entries = states.map(({ entry }) => entry);
        return (0,collections/* remember */.kY)(this.known, keyOfStates(entries), () => {
            const asns = digitClasses(entries, MAX_ASN, this.mentioned, budget).map(({ value }) => value);
            const classes = new Map();
            for (const asn of [this.filler, ...asns]) {
                (0,collections/* remember */.kY)(classes, this.keyOf(states.map((state) => state.next(asn))), () => []).push(asn);
            }
            return [...classes.values()].map((members) => {
                const free = members.find((asn) => !this.mentioned.has(asn));
                return free === undefined ? members : [free];
            });
        });
    }
    keyOf(states) {
        return states.map((state) => (0,collections/* remember */.kY)(this.ids, state, () => this.ids.size)).join();
    }
}

// EXTERNAL MODULE: ./src/automata/budget.js
var automata_budget = __webpack_require__(5887);
;// CONCATENATED MODULE: ./src/automata/path-lengths.js

/** Where gaps recur for ever, they are listed at least this far. */
const HORIZON = 255;
/** The lengths of the paths in a space that has none of the length `missing`. */
function pathLengths(space, missing) {
    const { start } = space;
    if (!start)
        return { feasible: [], orAbove: undefined };
    if (start.needed > missing)
        return { feasible: [], orAbove: start.needed };
    const horizon = Math.max(missing + 1, HORIZON);
    const possible = [];
    const cycleStart = (0,automata_budget/* ifAffordable */.g$)(() => explore(space, start, horizon, possible));
    const cycle = cycleStart === undefined ? [] : possible.slice(cycleStart);
    if (cycle.length > 0 && !cycle.includes(true))
        return { feasible: listed(possible), orAbove: undefined };
    // Beyond what was explored the cycle repeats; if none was found, only `missing` is known to be impossible.
    for (let i = 0; possible.length < horizon; i++) {
        possible.push(cycle[i % cycle.length] ?? possible.length !== missing);
    }
    const orAbove = possible.lastIndexOf(false) + 1;
    return { feasible: listed(possible.slice(0, orAbove)), orAbove };
}
/** Records for each length whether a path ends there, and returns the length from which the record repeats. */
function explore(space, start, horizon, possible) {
    const firstSeen = new Map();
    let layer = [start];
    while (possible.length < 4 * horizon) {
        const key = layer
            .map(({ id }) => id)
            .sort((a, b) => a - b)
            .join();
        if (firstSeen.has(key))
            return firstSeen.get(key);
        firstSeen.set(key, possible.length);
        possible.push(layer.some(({ satisfied }) => satisfied));
        const next = new Set();
        for (const position of layer)
            for (const { to } of space.movesFrom(position))
                next.add(to);
        layer = [...next];
    }
    return undefined;
}
function listed(possible) {
    return possible.flatMap((yes, length) => (yes ? [length] : []));
}

// EXTERNAL MODULE: ./src/automata/pattern.js + 3 modules
var pattern = __webpack_require__(4790);
;// CONCATENATED MODULE: ./src/automata/path-space.js




/** The product of the demands' automata, built as far as it is explored. */
class PathSpace {
    classes;
    budget;
    /** Undefined if a demand is already lost. */
    start;
    positions = new Map();
    constructor(demands, classes, budget) {
        this.classes = classes;
        this.budget = budget;
        this.start = this.positionOf(demands);
    }
    /** Whatever rest of a path works after some ASN also works after one of these. */
    movesFrom(position) {
        position.moves ??= this.choices(position.demands).flatMap((asn) => {
            const to = this.positionOf(position.demands.map(({ acceptor, accepted }) => ({ acceptor: acceptor.next(asn), accepted })));
            return to ? [{ asn, to }] : [];
        });
        this.budget.spend(position.moves.length + 1);
        return position.moves;
    }
    choices(demands) {
        const required = [];
        const wanted = new Set();
        const unwanted = new Set();
        const patterns = [];
        for (const { acceptor, accepted } of demands) {
            if (acceptor instanceof pattern/* PatternState */.a)
                patterns.push(acceptor);
            if (acceptor instanceof lists/* ItemTest */.mf)
                (accepted ? wanted : unwanted).add(acceptor.item);
            if (acceptor instanceof lists/* Containing */.RI && accepted)
                required.push(acceptor.item);
        }
        const others = this.classes.under(patterns, this.budget).flatMap((members) => {
            const harmless = members.find((asn) => !unwanted.has(asn));
            return harmless === undefined ? members : [harmless];
        });
        return [...new Set([...required, ...others, ...wanted])].filter((asn) => asn >= 1 && asn <= MAX_ASN);
    }
    positionOf(demands) {
        this.budget.spend(demands.length);
        const met = ({ acceptor, accepted }) => acceptor.accepting === accepted;
        if (demands.some((demand) => demand.acceptor.settled && !met(demand)))
            return undefined;
        return (0,collections/* remember */.kY)(this.positions, this.classes.keyOf(demands.map(({ acceptor }) => acceptor)), () => ({
            id: this.positions.size,
            demands,
            satisfied: demands.every(met),
            needed: asnsNeeded(demands),
        }));
    }
}
function asnsNeeded(demands) {
    const times = new Map();
    for (const { acceptor, accepted } of demands) {
        if (accepted && acceptor instanceof lists/* Containing */.RI) {
            times.set(acceptor.item, Math.max(acceptor.times, times.get(acceptor.item) ?? 0));
        }
    }
    return [...times.values()].reduce((sum, count) => sum + count, 0);
}

;// CONCATENATED MODULE: ./src/automata/communities.js





const HALF = 0x10000;
/** 64496:1, in an AS that is set aside for documentation. */
const READABLE = 64496 * HALF + 1;
const itemwise = new Map();
/**
 * One community outside `named` for each combination of the patterns that such a community satisfies alone.
 * Throws a RangeError where the patterns tell too many kinds apart.
 */
function communitySamples(patterns, named) {
    const budget = new automata_budget/* Budget */.__(50_000_000, 'The community expressions tell too many kinds of community apart.');
    const starts = [...new Set(patterns.map(({ start }) => start))];
    const samples = new Map();
    for (const community of representatives(starts, named, budget)) {
        budget.spend(starts.length);
        const combination = starts.map((start) => Number(start.next(community).accepting)).join('');
        (0,collections/* remember */.kY)(samples, combination, () => community);
    }
    return [...samples.values()].sort((a, b) => a - b);
}
/** True only if the pattern matches a list of communities exactly when it matches one of them alone. */
function matchesItemwise({ start }) {
    return (0,collections/* remember */.kY)(itemwise, start, () => (0,automata_budget/* ifAffordable */.g$)(() => agreesWithItems(start)) ?? false);
}
function agreesWithItems(start) {
    const budget = new automata_budget/* Budget */.__(2_000_000, 'The expression has too many states.');
    // A state in which the two readings agree stands for both, as its answer says whether an item has matched.
    const reached = new Set([start]);
    for (const state of reached) {
        for (const community of representatives([start, state], new Set(), budget)) {
            const next = state.next(community);
            if (next.accepting !== (state.accepting || start.next(community).accepting))
                return false;
            reached.add(next);
        }
    }
    return !start.accepting;
}
/** Communities outside `excluded`, the most readable first, that between them take the states every possible way. */
function representatives(acceptors, excluded, budget) {
    const states = acceptors.filter((acceptor) => acceptor instanceof pattern/* PatternState */.a);
    const words = new Set(states.flatMap(({ spelling }) => [...spelling.names.keys()]));
    const singled = new Map();
    for (const community of [...excluded, ...words]) {
        (0,collections/* remember */.kY)(singled, community >>> 16, () => []).push(community % HALF);
    }
    const halves = (from, apart) => [
        ...digitClasses(from, HALF - 1, apart, budget),
        { value: 0, states: from.map((state) => (0,dfa/* afterText */.g)(state, '0')) },
    ];
    const numeric = [READABLE];
    const seen = new Set();
    for (const high of halves(states.map(({ entry }) => entry), singled.keys())) {
        const middle = high.states.map((state) => (0,dfa/* afterText */.g)(state, ':'));
        const key = keyOfStates(middle);
        if (seen.has(key))
            continue;
        const apart = singled.get(high.value);
        if (!apart)
            seen.add(key);
        for (const low of halves(middle, apart ?? []))
            numeric.push(high.value * HALF + low.value);
    }
    // The well-known communities have effects of their own, so they are the last resort.
    return [...numeric.filter((community) => !words.has(community)), ...words].filter((community) => !excluded.has(community));
}

;// CONCATENATED MODULE: ./src/automata/witness.js








/** No more two-byte ASNs fit in a BGP message. */
const MAX_LENGTH = 32_768;
const MAX_STEPS = 10_000_000;
const TOO_HARD = `the search for an AS path took more than ${MAX_STEPS} steps`;
/** An AS path of that length which each acceptor accepts or rejects as demanded, or the reason that none exists. */
function findPath(demands, length) {
    if (!Number.isInteger(length) || length < 0 || length > MAX_LENGTH) {
        return { gaveUp: `an AS path cannot have ${length} ASNs` };
    }
    const acceptors = demands.map(({ acceptor }) => acceptor);
    const transparent = acceptors.every((state) => state.settled || state === lists/* EMPTY */.wg || state instanceof lists/* ItemTest */.mf || state instanceof pattern/* PatternState */.a);
    if (!transparent)
        return { gaveUp: 'a condition on the AS path is of an unknown kind' };
    const classes = new AsnClasses(acceptors);
    const budget = new automata_budget/* Budget */.__(MAX_STEPS, TOO_HARD);
    const outcome = (0,automata_budget/* ifAffordable */.g$)(() => satisfy(demands, length, classes, budget));
    if (!outcome)
        return { gaveUp: TOO_HARD };
    if ('path' in outcome)
        return outcome;
    const conflict = shrink(outcome.conflict, length, classes);
    return {
        conflict: conflict.map((demand) => demands.indexOf(demand)).sort((a, b) => a - b),
        lengths: pathLengths(new PathSpace(conflict, classes, new automata_budget/* Budget */.__(MAX_STEPS, TOO_HARD)), length),
    };
}
/** Takes a demand into the search only once a path has broken it, as most hold by themselves. */
function satisfy(demands, length, classes, budget) {
    // Each ASN that must occur doubles the search, so those demands come last.
    const ordered = demands.toSorted((a, b) => Number(wantsAnAsn(a)) - Number(wantsAnAsn(b)));
    const active = [];
    for (;;) {
        const path = search(new PathSpace(active, classes, budget), length);
        if (!path)
            return { conflict: active };
        const broken = ordered.find(({ acceptor, accepted }) => (0,lists/* accepts */.G3)(acceptor, path) !== accepted);
        if (!broken)
            return { path };
        active.unshift(broken);
    }
}
function wantsAnAsn({ acceptor, accepted }) {
    return accepted && acceptor instanceof lists/* ItemTest */.mf;
}
/** Drops the demands that the conflict does not need, for as long as that stays cheap. */
function shrink(conflict, length, classes) {
    const budget = new automata_budget/* Budget */.__(MAX_STEPS, TOO_HARD);
    let kept = conflict;
    // The first came last, and there was a path without it.
    for (const demand of conflict.slice(1)) {
        const rest = kept.filter((other) => other !== demand);
        if ((0,automata_budget/* ifAffordable */.g$)(() => !search(new PathSpace(rest, classes, budget), length)))
            kept = rest;
    }
    return kept;
}
/** Depth first, without recursion because paths can be long. */
function search(space, length) {
    if (!space.start || space.start.needed > length)
        return undefined;
    if (length === 0)
        return space.start.satisfied ? [] : undefined;
    const visited = new Map();
    const stack = [
        { asn: 0, untried: space.movesFrom(space.start).toReversed() },
    ];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const move = top.untried.pop();
        if (!move) {
            stack.pop();
            continue;
        }
        top.asn = move.asn;
        const left = length - stack.length;
        if (left === 0 && move.to.satisfied)
            return stack.map(({ asn }) => asn);
        const seen = (0,collections/* remember */.kY)(visited, left, () => new Set());
        if (left === 0 || move.to.needed > left || seen.has(move.to))
            continue;
        seen.add(move.to);
        stack.push({ asn: 0, untried: space.movesFrom(move.to).toReversed() });
    }
    return undefined;
}


/***/ }),

/***/ 1378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fx: () => (/* binding */ permitsPrefix),
/* harmony export */   RO: () => (/* binding */ prepending),
/* harmony export */   ag: () => (/* binding */ matchHolds),
/* harmony export */   fv: () => (/* binding */ applyPolicies),
/* harmony export */   hT: () => (/* binding */ sentMed),
/* harmony export */   hX: () => (/* binding */ applyChange),
/* harmony export */   uN: () => (/* binding */ withheld)
/* harmony export */ });
/* harmony import */ var _net_prefix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4537);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5012);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9209);
/* harmony import */ var _communities_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2710);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(529);
/* harmony import */ var _route_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8418);
/* harmony import */ var _sequence_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3554);







function permitsPrefix(list, prefix) {
    return list.find(({ test }) => (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .inRange */ .r4)(test, prefix))?.permit ?? false;
}
function permits(list, passes) {
    return list.reduceRight((rest, { permit, test }) => (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .ite */ .d$)(passes(test), permit, rest), false);
}
/** A learnt MED is not sent to another AS, yet an export policy can match it. It is kept below zero meanwhile. */
function withheld(med) {
    return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .sub */ .jb)(-1, med);
}
function sentMed(med) {
    return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .ite */ .d$)((0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.le)(0, med), med, 0);
}
function matchHolds(match, route, context) {
    switch (match.kind) {
        case 'prefix':
            return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(context.listed, match.list, () => permitsPrefix(match.list, context.prefix));
        case 'communities':
            return permits(match.list, (test) => context.universe.passes(route.communities, test));
        case 'as-path':
            return permits(match.list, ({ start }) => (0,_sequence_js__WEBPACK_IMPORTED_MODULE_3__/* .matches */ .cK)(route.path, start));
        case 'med':
            return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.or)((0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.eq)(route.med, match.value), (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.eq)(route.med, withheld(match.value)));
        case 'local-pref':
            return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.eq)(route.localPref, match.value);
        case 'origin':
            return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.eq)(route.origin, _policy_js__WEBPACK_IMPORTED_MODULE_6__/* .ORIGINS */ .o.indexOf(match.value));
        case 'any':
            return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(match.of.map((alternative) => matchHolds(alternative, route, context)));
    }
}
function saturating(value, amount) {
    const sum = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .add */ .WQ)(value, amount);
    return amount < 0 ? (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .ite */ .d$)((0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.le)(sum, 0), 0, sum) : (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .ite */ .d$)((0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.le)(_route_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_UINT32 */ .Rl, sum), _route_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_UINT32 */ .Rl, sum);
}
function prepending(route, asns) {
    const firstAs = asns[0] ?? route.firstAs;
    return { ...route, path: (0,_sequence_js__WEBPACK_IMPORTED_MODULE_3__/* .prepended */ ._j)(asns, route.path), length: (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .add */ .WQ)(route.length, asns.length), firstAs };
}
function applyChange(route, change, senderAsn, context) {
    switch (change.kind) {
        case 'local-pref':
            return { ...route, localPref: change.value };
        case 'med':
            return { ...route, med: change.value };
        case 'weight':
            return { ...route, weight: change.value };
        case 'add-local-pref':
            return { ...route, localPref: saturating(route.localPref, change.amount) };
        case 'add-med':
            return { ...route, med: saturating(sentMed(route.med), change.amount) };
        case 'origin':
            return { ...route, origin: _policy_js__WEBPACK_IMPORTED_MODULE_6__/* .ORIGINS */ .o.indexOf(change.value) };
        case 'prepend':
            return prepending(route, change.asns);
        case 'prepend-sender':
            return prepending(route, new Array(change.count).fill(senderAsn));
        case 'add-communities':
            return { ...route, communities: (0,_communities_js__WEBPACK_IMPORTED_MODULE_1__/* .adding */ .YF)(route.communities, change.communities) };
        case 'replace-communities':
            return { ...route, communities: (0,_communities_js__WEBPACK_IMPORTED_MODULE_1__/* .ascending */ .V_)(change.communities) };
        case 'delete-communities':
            return { ...route, communities: (0,_communities_js__WEBPACK_IMPORTED_MODULE_1__/* .deleting */ .NG)(route.communities, change.list) };
        case 'next-hop':
            return { ...route, nextHop: context.addressNumber(change.address) };
    }
}
function restricted(route, condition) {
    const present = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .and */ .Uo)(route.present, condition);
    return present === route.present ? route : present === false ? _route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH : { ...route, present };
}
/** Joins two routes of which at most one is present. */
function either(a, b) {
    if (a.present === false || b.present === false)
        return a.present === false ? b : a;
    return { ...(0,_route_js__WEBPACK_IMPORTED_MODULE_2__/* .routeIf */ .b3)(a.present, a, b), present: (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.or)(a.present, b.present) };
}
/** The route flows down the clauses; `present` says whether it is at a given place. */
function applyPolicy(policy, input, senderAsn, context) {
    const { clauses } = policy;
    let flowing = input;
    let accepted = _route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH;
    let continued = false;
    let jumps;
    for (let index = 0; index < clauses.length; index++) {
        flowing = either(jumps?.get(index) ?? _route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH, flowing);
        if (flowing.present === false)
            continue;
        const clause = clauses[index];
        let hit = true;
        for (const match of clause.matches) {
            hit = hit && (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .and */ .Uo)(hit, matchHolds(match, policy.matchesOriginal ? input : flowing, context));
        }
        context.tracer?.clause(policy, clause, hit === true);
        if (hit === false)
            continue;
        let route = restricted(flowing, hit);
        flowing = restricted(flowing, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .not */ .AU)(hit));
        if (!clause.permit) {
            context.tracer?.dropped(`denied by ${policy.name}`, clause.location);
            continue;
        }
        for (const change of clause.changes)
            route = applyChange(route, change, senderAsn, context);
        if (clause.call)
            route = applyPolicy(clause.call, route, senderAsn, context);
        if (clause.continueAt === undefined || clause.continueAt >= clauses.length) {
            accepted = either(route, accepted);
        }
        else {
            if (clause.continueAt <= index)
                throw new Error(`${policy.name} continues backwards`);
            (jumps ??= new Map()).set(clause.continueAt, either(route, jumps.get(clause.continueAt) ?? _route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH));
            continued = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.or)(continued, route.present);
        }
    }
    if (policy.permitAfterContinue)
        accepted = either(restricted(flowing, continued), accepted);
    if (flowing.present === true && accepted.present === false) {
        context.tracer?.dropped(`no rule of ${policy.name} permits it`, policy.location);
    }
    return accepted;
}
function applyPolicies(policies, input, senderAsn, context) {
    let route = input;
    for (const policy of policies) {
        if (route.present === false)
            return _route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH;
        // Presence is kept out of the clauses' conditions, so that attributes do not come to depend on it.
        const output = applyPolicy(policy, route.present === true ? route : { ...route, present: true }, senderAsn, context);
        route = restricted(output, route.present);
    }
    return route;
}


/***/ }),

/***/ 2710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DH: () => (/* binding */ CommunityUniverse),
/* harmony export */   NG: () => (/* binding */ deleting),
/* harmony export */   OH: () => (/* binding */ unknownCommunities),
/* harmony export */   V_: () => (/* binding */ ascending),
/* harmony export */   YF: () => (/* binding */ adding),
/* harmony export */   nk: () => (/* binding */ isDeletedBy),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   zy: () => (/* binding */ has)
/* harmony export */ });
/* harmony import */ var _automata_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6089);
/* harmony import */ var _automata_witness_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(844);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5012);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9209);




function isKnown(communities) {
    return Array.isArray(communities);
}
function ascending(communities) {
    return [...new Set(communities)].sort((a, b) => a - b);
}
function unknownCommunities(answer) {
    const answers = new Map();
    return {
        has: (community) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(answers, community, () => answer.has(community)),
        within: (allowed) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(answers, allowed, () => answer.within(allowed)),
    };
}
function has(communities, community) {
    return isKnown(communities) ? communities.includes(community) : communities.has(community);
}
function within(communities, allowed) {
    return isKnown(communities) ? communities.every((one) => allowed.has(one)) : communities.within(allowed);
}
function adding(communities, added) {
    if (isKnown(communities)) {
        return added.every((one) => communities.includes(one))
            ? communities
            : ascending([...communities, ...added]);
    }
    return {
        has: (community) => added.includes(community) || communities.has(community),
        within: (allowed) => within(added, allowed) && communities.within(allowed),
    };
}
function isDeletedBy(list, community) {
    const entry = list.find(({ test }) => test.kind === 'pattern' ? (0,_automata_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .accepts */ .G3)(test.pattern.start, [community]) : test.communities.includes(community));
    return entry?.permit ?? false;
}
function deleting(communities, list) {
    if (isKnown(communities))
        return communities.filter((community) => !isDeletedBy(list, community));
    return {
        has: (community) => !isDeletedBy(list, community) && communities.has(community),
        within: (allowed) => communities.within(allowed),
    };
}
/** All the communities that can occur in a network, which makes questions about whole sets finite. */
class CommunityUniverse {
    members;
    deletable;
    allowances = new Map();
    memberSet;
    constructor(members, deletable) {
        this.members = members;
        this.deletable = deletable;
        this.memberSet = new Set(members);
    }
    has(communities, community) {
        return this.memberSet.has(community) && has(communities, community);
    }
    equals(communities, expected) {
        if (isKnown(communities)) {
            return communities.length === expected.length && expected.every((one) => communities.includes(one));
        }
        const allowed = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.allowances, expected.join(), () => new Set([...expected, ...this.deletable]));
        const each = [...allowed].map((one) => (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__.eq)(this.has(communities, one), expected.includes(one)));
        return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .all */ .Q7)([...each, communities.within(allowed)]);
    }
    passes(communities, test) {
        switch (test.kind) {
            case 'all':
                return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .all */ .Q7)(test.communities.map((community) => this.has(communities, community)));
            case 'exactly':
                return this.equals(communities, ascending(test.communities));
            case 'pattern':
                return isKnown(communities)
                    ? (0,_automata_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .accepts */ .G3)(test.pattern.start, communities)
                    : this.matches(communities, test.pattern);
        }
    }
    matches(communities, pattern) {
        if ((0,_automata_witness_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesItemwise */ .Z6)(pattern)) {
            return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .some */ .zN)(this.members.filter((one) => (0,_automata_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .accepts */ .G3)(pattern.start, [one])).map((one) => communities.has(one)));
        }
        let states = new Map([[pattern.start, true]]);
        for (const community of this.members) {
            const next = new Map();
            const reach = (state, when) => void next.set(state, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__.or)(next.get(state) ?? false, when));
            for (const [state, when] of states) {
                const present = state.settled ? false : communities.has(community);
                if (present !== false)
                    reach(state.next(community), (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .and */ .Uo)(when, present));
                if (present !== true)
                    reach(state, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .and */ .Uo)(when, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .not */ .AU)(present)));
            }
            states = next;
        }
        return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .some */ .zN)([...states].map(([state, when]) => state.accepting && when));
    }
}


/***/ }),

/***/ 7704:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ GuaranteeTable)
/* harmony export */ });
/* harmony import */ var _net_prefix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4537);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5012);


const tables = new WeakMap();
/** Finds the entries that speak of a prefix without scanning the whole interface. */
class GuaranteeTable {
    guarantees;
    byPrefix = new Map();
    withRanges = [];
    answers = new Map();
    /** Base and head share their entries where the file is the same, and then share the look-ups too. */
    static of(guarantees) {
        if (!tables.has(guarantees))
            tables.set(guarantees, new GuaranteeTable(guarantees));
        return tables.get(guarantees);
    }
    constructor(guarantees) {
        this.guarantees = guarantees;
        guarantees.forEach(({ prefixes }, index) => {
            if (!prefixes.every(_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .isSinglePrefix */ .d2)) {
                this.withRanges.push(index);
                return;
            }
            for (const { base } of prefixes) {
                const indexes = this.byPrefix.get(base.text);
                if (!indexes)
                    this.byPrefix.set(base.text, [index]);
                else if (indexes.at(-1) !== index)
                    indexes.push(index);
            }
        });
    }
    /** The positions of the entries that cover the prefix, in order. */
    indexesFor(prefix) {
        const ranged = this.withRanges.filter((index) => this.guarantees[index]?.prefixes.some((range) => (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .inRange */ .r4)(range, prefix)));
        return [...(this.byPrefix.get(prefix.text) ?? []), ...ranged].sort((a, b) => a - b);
    }
    /** Each router's entries for the prefix, in order, up to the first that always matches. */
    forPrefix(prefix) {
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(this.answers, prefix.text, () => this.collect(prefix));
    }
    collect(prefix) {
        const byRouter = new Map();
        for (const index of this.indexesFor(prefix)) {
            const entry = this.guarantees[index];
            for (const router of entry.routers) {
                const entries = byRouter.get(router);
                if (!entries)
                    byRouter.set(router, [entry]);
                else if (entries.at(-1)?.whenDown.length !== 0)
                    entries.push(entry);
            }
        }
        return byRouter;
    }
}


/***/ }),

/***/ 9653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ linkName)
/* harmony export */ });
/** Parallel cables between two devices share a name, and fail together. */
function linkName(a, b) {
    return a < b ? `${a}~${b}` : `${b}~${a}`;
}


/***/ }),

/***/ 7887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ev: () => (/* binding */ isRouter),
/* harmony export */   OP: () => (/* binding */ compareCodePoints),
/* harmony export */   ZE: () => (/* binding */ elementsOf),
/* harmony export */   __: () => (/* binding */ Directory)
/* harmony export */ });
/* harmony import */ var _automata_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6089);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5012);
/* harmony import */ var _walk_policies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3941);



function isRouter(speaker) {
    return 'originations' in speaker;
}
/** A link is no use once a device at its end is down. */
function elementsOf(routers, needs) {
    const elements = [...routers];
    for (const link of needs?.links ?? []) {
        elements.push(link);
        for (const end of link.split('~'))
            if (!elements.includes(end))
                elements.push(end);
    }
    return elements;
}
function compareCodePoints(a, b) {
    return Buffer.compare(Buffer.from(a), Buffer.from(b));
}
/** Numbers the things that routes refer to: speakers in the order that breaks ties, and next-hop addresses. */
class Directory {
    network;
    speakers = new Map();
    /** What stands at each rank: a router ID, or the name of a speaker that has none. */
    ranked;
    addresses = ['self'];
    ranks = new Map();
    addressNumbers = new Map();
    nextHopsByAs = new Map();
    medMatchers = new Map();
    reflectors;
    constructor(network) {
        this.network = network;
        const speakers = [...network.routers, ...network.externals];
        for (const speaker of speakers)
            this.speakers.set(speaker.name, speaker);
        const ids = new Set(speakers.flatMap(({ routerId }) => routerId ?? []));
        const names = speakers.flatMap(({ routerId, name }) => (routerId === undefined ? [name] : []));
        this.ranked = [...[...ids].sort((a, b) => a - b), ...names.sort(compareCodePoints)];
        this.ranked.forEach((key, rank) => this.ranks.set(key, rank));
        this.reflectors = new Set(network.sessions.flatMap(({ toClient, from }) => (toClient ? [from] : [])));
    }
    addressNumber = (address) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(this.addressNumbers, address, () => this.addresses.push(address) - 1);
    /** Every address that a route inside the AS can have as its next hop. */
    nextHopsIn(asn) {
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(this.nextHopsByAs, asn, () => {
            const given = this.network.sessions.flatMap(({ to, nextHop }) => this.speakers.get(to)?.asn === asn ? Object.values(nextHop ?? {}) : []);
            const { changes } = (0,_walk_policies_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOfNetwork */ .c0)(this.network);
            const set = changes.flatMap((change) => (change.kind === 'next-hop' ? [change.address] : []));
            return [...new Set([...given, ...set])].sort();
        });
    }
    peering(session) {
        const sender = this.speakers.get(session.from);
        const receiver = this.speakers.get(session.to);
        if (!sender || !receiver || !isRouter(receiver))
            throw new Error(`${session.from} to ${session.to} is no session`);
        const tolerated = typeof session.allowOwnAs === 'number' ? session.allowOwnAs : 0;
        return {
            session,
            sender,
            receiver,
            senderRank: this.rankOf(sender),
            receiverRank: this.rankOf(receiver),
            senderReflects: this.reflectors.has(sender.name),
            senderCluster: this.clusterOf(sender),
            receiverCluster: this.clusterOf(receiver),
            sentAs: session.sentAs ?? [sender.asn],
            exportMatchesMed: session.exportPolicies.some((policy) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(this.medMatchers, policy.clauses, () => (0,_walk_policies_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)([policy]).matches.some(({ kind }) => kind === 'med'))),
            loop: (0,_automata_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .containing */ .tw)(receiver.asn, tolerated + 1),
            elements: elementsOf([sender.name, receiver.name], session.needs),
        };
    }
    rankOf({ routerId, name }) {
        return this.ranks.get(routerId ?? name) ?? 0;
    }
    clusterOf(speaker) {
        return (isRouter(speaker) ? speaker.clusterId : undefined) ?? speaker.routerId ?? this.rankOf(speaker);
    }
}


/***/ }),

/***/ 529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ ORIGINS)
/* harmony export */ });
const ORIGINS = ['igp', 'egp', 'incomplete'];


/***/ }),

/***/ 8418:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ES: () => (/* binding */ DEFAULT_LOCAL_PREF),
/* harmony export */   GQ: () => (/* binding */ NUMBER_FIELDS),
/* harmony export */   Rl: () => (/* binding */ MAX_UINT32),
/* harmony export */   TK: () => (/* binding */ SELF),
/* harmony export */   Ul: () => (/* binding */ toPlain),
/* harmony export */   WW: () => (/* binding */ OWN_WEIGHT),
/* harmony export */   b3: () => (/* binding */ routeIf),
/* harmony export */   bM: () => (/* binding */ fromPlain),
/* harmony export */   du: () => (/* binding */ viewOf),
/* harmony export */   eZ: () => (/* binding */ observedRoute),
/* harmony export */   gH: () => (/* binding */ NO_ROUTE),
/* harmony export */   p: () => (/* binding */ FLAG_FIELDS)
/* harmony export */ });
/* harmony import */ var _net_community_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8660);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9209);
/* harmony import */ var _communities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2710);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(529);
/* harmony import */ var _sequence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3554);





const SELF = 0;
const DEFAULT_LOCAL_PREF = 100;
const OWN_WEIGHT = 32768;
const MAX_UINT32 = 0xffffffff;
const NO_ROUTE = {
    present: false,
    weight: 0,
    localPref: DEFAULT_LOCAL_PREF,
    path: null,
    length: 0,
    firstAs: 0,
    origin: 0,
    med: 0,
    communities: [],
    own: false,
    internal: false,
    fromClient: false,
    nextHop: SELF,
    igpCost: 0,
    advertiser: 0,
    clusters: null,
    clusterCount: 0,
};
const NUMBER_FIELDS = [
    'weight',
    'localPref',
    'length',
    'firstAs',
    'origin',
    'med',
    'nextHop',
    'igpCost',
    'advertiser',
    'clusterCount',
];
const FLAG_FIELDS = ['own', 'internal', 'fromClient'];
function observedRoute(observe) {
    const flag = (read) => observe('bool', read);
    const route = { ...NO_ROUTE, present: flag(({ present }) => present) };
    for (const field of NUMBER_FIELDS)
        route[field] = observe('int', (known) => known[field]);
    for (const field of FLAG_FIELDS)
        route[field] = flag((known) => known[field]);
    route.path = (0,_sequence_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownSequence */ .WA)((acceptor) => flag(({ path }) => (0,_sequence_js__WEBPACK_IMPORTED_MODULE_1__/* .matches */ .cK)(path, acceptor)));
    route.clusters = (0,_sequence_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownSequence */ .WA)((acceptor) => flag(({ clusters }) => (0,_sequence_js__WEBPACK_IMPORTED_MODULE_1__/* .matches */ .cK)(clusters, acceptor)));
    route.communities = (0,_communities_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownCommunities */ .OH)({
        has: (community) => flag(({ communities }) => (0,_communities_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(communities, community)),
        within: (allowed) => flag(({ communities }) => (0,_communities_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(communities, allowed)),
    });
    return route;
}
function routeIf(condition, then, otherwise) {
    if (typeof condition === 'boolean')
        return condition ? then : otherwise;
    if (then.present === false)
        return { ...otherwise, present: (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_2__/* .ite */ .d$)(condition, false, otherwise.present) };
    if (otherwise.present === false)
        return { ...then, present: (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_2__/* .ite */ .d$)(condition, then.present, false) };
    const mixed = observedRoute((_, read) => (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_2__/* .ite */ .d$)(condition, read(then), read(otherwise)));
    return {
        ...mixed,
        path: then.path === otherwise.path ? then.path : mixed.path,
        communities: then.communities === otherwise.communities ? then.communities : mixed.communities,
    };
}
function fromPlain({ asPath, communities, localPref, med, origin }) {
    return {
        ...NO_ROUTE,
        present: true,
        path: (0,_sequence_js__WEBPACK_IMPORTED_MODULE_1__/* .prepended */ ._j)(asPath, null),
        length: asPath.length,
        firstAs: asPath[0] ?? 0,
        origin: _policy_js__WEBPACK_IMPORTED_MODULE_3__/* .ORIGINS */ .o.indexOf(origin),
        localPref,
        med,
        communities,
    };
}
/** For a concrete route. */
function toPlain(route) {
    if (route.present !== true)
        return 'none';
    return {
        asPath: (0,_sequence_js__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)(route.path),
        communities: route.communities,
        localPref: route.localPref,
        med: route.med,
        origin: _policy_js__WEBPACK_IMPORTED_MODULE_3__/* .ORIGINS */ .o[route.origin] ?? 'igp',
    };
}
function viewOf(route) {
    const plain = toPlain(route);
    if (plain === 'none')
        return null;
    return {
        as_path: plain.asPath,
        local_pref: plain.localPref,
        med: plain.med,
        communities: plain.communities.map(_net_community_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCommunity */ .v4),
        ...(plain.origin === 'igp' ? {} : { origin: plain.origin }),
    };
}


/***/ }),

/***/ 7073:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P$: () => (/* binding */ FailureSpace),
/* harmony export */   l5: () => (/* binding */ NOTHING_DOWN),
/* harmony export */   u4: () => (/* binding */ ANY_SCENARIO)
/* harmony export */ });
/* unused harmony export MAX_LISTED_SCENARIOS */
/* harmony import */ var _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2238);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5012);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9209);
/* harmony import */ var _terms_term_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3507);




const NOTHING_DOWN = { down: new Set() };
const ANY_SCENARIO = { down: undefined };
/** More failure scenarios than this are checked by Z3 alone, and never simulated one by one. */
const MAX_LISTED_SCENARIOS = 200_000;
function countSubsets({ among, atMost: limit }) {
    let total = 1;
    for (let size = 1, ofSize = 1; size <= Math.min(limit, among.length); size++) {
        ofSize = (ofSize * (among.length - size + 1)) / size;
        total += ofSize;
    }
    return total;
}
function subsets({ among, atMost: limit }) {
    const found = [{ members: [], next: 0 }];
    for (const { members, next } of found) {
        if (members.length === limit)
            break;
        for (let i = next; i < among.length; i++)
            found.push({ members: [...members, among[i]], next: i + 1 });
    }
    return found.map(({ members }) => members);
}
/** The failures that a network must withstand: one Boolean for each router or link that may be down. */
class FailureSpace {
    failures;
    variables = new Map();
    budgetOf = new Map();
    tables = new Map();
    listed;
    constructor(failures) {
        this.failures = failures;
        for (const budget of [failures.routers, failures.links]) {
            for (const name of budget.atMost > 0 ? budget.among : []) {
                const down = (0,_terms_term_js__WEBPACK_IMPORTED_MODULE_1__/* .variable */ .bv)('bool', name);
                this.variables.set(name, down);
                this.budgetOf.set(down, budget);
            }
        }
    }
    get isEmpty() {
        return this.variables.size === 0;
    }
    get count() {
        return countSubsets(this.failures.routers) * countSubsets(this.failures.links);
    }
    isDown(name, { down }) {
        return down ? down.size > 0 && down.has(name) : (this.variables.get(name) ?? false);
    }
    allDown(names, scenario) {
        let result = true;
        for (const name of names)
            result = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_2__/* .and */ .Uo)(result, this.isDown(name, scenario));
        return result;
    }
    anyDown(names, scenario) {
        if (scenario.down ? scenario.down.size === 0 : this.isEmpty)
            return false;
        return names.reduce((result, name) => (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_2__.or)(result, this.isDown(name, scenario)), false);
    }
    allows({ down = new Set() }) {
        const failing = [...down].flatMap((name) => this.variables.get(name) ?? []);
        const spent = (budget) => failing.filter((node) => this.budgetOf.get(node) === budget).length;
        return (failing.length === down.size &&
            [this.failures.routers, this.failures.links].every((budget) => spent(budget) <= budget.atMost));
    }
    among(mentioned) {
        return mentioned.filter((node) => this.budgetOf.has(node));
    }
    /** What is not mentioned can stay up, so it need not be counted. */
    withinBudget(mentioned) {
        const budgets = [this.failures.routers, this.failures.links];
        return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_2__/* .all */ .Q7)(budgets.map((budget) => (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_2__/* .atMost */ .Tu)(budget.atMost, mentioned.filter((node) => this.budgetOf.get(node) === budget))));
    }
    /** Smallest first. */
    list() {
        if (this.count > MAX_LISTED_SCENARIOS)
            return undefined;
        if (!this.listed) {
            const links = subsets(this.failures.links);
            const sets = subsets(this.failures.routers).flatMap((routers) => links.map((more) => [...routers, ...more]));
            this.listed = sets.sort((a, b) => a.length - b.length).map((down) => ({ down: new Set(down) }));
        }
        return this.listed;
    }
    /** A function of what is down. For the scenario that stands for all, it is tabulated once under `key`. */
    depending(key, scenario, value) {
        if (scenario.down)
            return value(scenario.down);
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.tables, key, () => this.tabulate(value));
    }
    tabulate(value) {
        const rows = [];
        for (const { down = new Set() } of this.list() ?? this.refuse()) {
            const result = value(down);
            const implied = rows.findLast((row) => row.down.every((name) => down.has(name)));
            if (implied?.result !== result)
                rows.push({ down: [...down], result });
        }
        return rows.reduce((rest, row) => (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_2__/* .ite */ .d$)(this.allDown(row.down, ANY_SCENARIO), row.result, rest), false);
    }
    refuse() {
        const location = this.failures.links.location ??
            this.failures.routers.location ?? { file: 'network.yaml', line: 1 };
        const message = `These failures make ${this.count.toLocaleString('en')} scenarios. Inferring an interface, an underlay and ` +
            `aggregates need each one worked out, which is done for at most ${MAX_LISTED_SCENARIOS.toLocaleString('en')}. ` +
            'Lower at_most, or narrow among.';
        throw new _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d([{ ...location, message }]);
    }
}


/***/ }),

/***/ 3554:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   UO: () => (/* binding */ sameSequence),
/* harmony export */   WA: () => (/* binding */ unknownSequence),
/* harmony export */   _j: () => (/* binding */ prepended),
/* harmony export */   cK: () => (/* binding */ matches)
/* harmony export */ });
/* harmony import */ var _automata_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6089);

function prepended(items, tail) {
    let sequence = tail;
    for (let i = items.length - 1; i >= 0; i--)
        sequence = { known: true, head: items[i], tail: sequence };
    return sequence;
}
function unknownSequence(answer) {
    const answers = new Map();
    return {
        known: false,
        accepts: (acceptor) => {
            let result = answers.get(acceptor);
            if (result === undefined)
                answers.set(acceptor, (result = answer(acceptor)));
            return result;
        },
    };
}
function matches(sequence, acceptor) {
    let state = acceptor;
    for (let rest = sequence; rest && !state.settled; rest = rest.tail) {
        if (!rest.known)
            return rest.accepts(state);
        state = state.next(rest.head);
    }
    return state.accepting;
}
/** The known items, which for a concrete sequence are all. */
function itemsOf(sequence) {
    const items = [];
    for (let rest = sequence; rest?.known; rest = rest.tail)
        items.push(rest.head);
    return items;
}
function sameSequence(sequence, known) {
    let [a, b] = [sequence, known];
    while (a !== b) {
        if (a && !a.known)
            return a.accepts((0,_automata_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .equalTo */ .iz)(itemsOf(b)));
        if (!a || !b?.known || a.head !== b.head)
            return false;
        [a, b] = [a.tail, b.tail];
    }
    return true;
}


/***/ }),

/***/ 8332:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uf: () => (/* binding */ senderAddress),
/* harmony export */   Ul: () => (/* binding */ carry),
/* harmony export */   Wr: () => (/* binding */ igpCost),
/* harmony export */   e2: () => (/* binding */ isAvailable),
/* harmony export */   uZ: () => (/* binding */ receive)
/* harmony export */ });
/* harmony import */ var _automata_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6089);
/* harmony import */ var _net_community_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8660);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9209);
/* harmony import */ var _apply_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1378);
/* harmony import */ var _route_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8418);
/* harmony import */ var _sequence_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3554);






const UNREACHABLE = -1;
function isAvailable(elements, needs, scenario, { failures, underlay }) {
    const up = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .not */ .AU)(failures.anyDown(elements, scenario));
    const fact = needs?.fact;
    if (fact === undefined)
        return up;
    return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .and */ .Uo)(up, failures.depending(`fact ${fact}`, scenario, (down) => underlay?.holds(fact, down) ?? false));
}
/** Narrows `present` to where `refused` does not hold. */
function unless(present, refused, reason, peering, context) {
    if (present === true && refused === true)
        context.tracer?.dropped(reason, peering.session.location);
    return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .and */ .Uo)(present, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .not */ .AU)(refused));
}
/** The sender's route as the receiver holds it, after both ends' rules and policies. */
function carry(peering, route, scenario, context) {
    return route.present === false
        ? _route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH
        : receive(peering, send(peering, route, context), scenario, context);
}
function mayAdvertise(peering, route, context) {
    const { session, sender, receiver } = peering;
    const { prefix, universe } = context;
    const replaced = prefix.length === 0 && !!session.defaultRoutes?.some(({ family }) => family === prefix.family);
    let present = unless(route.present, replaced, 'default-originate replaces it', peering, context);
    present = unless(present, context.suppressing.has(sender.name) &&
        (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .not */ .AU)((0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .and */ .Uo)(route.own, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(context.aggregates.map((place) => (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.eq)(route.advertiser, place))))), 'a summary-only aggregate suppresses it', peering, context);
    present = unless(present, universe.has(route.communities, _net_community_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_ADVERTISE */ ._s), 'it carries no-advertise', peering, context);
    if (session.internal) {
        const reflectable = session.toClient === true || (peering.senderReflects && route.fromClient);
        const reason = 'a route learnt over iBGP is not passed on to this iBGP neighbour';
        return unless(present, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .and */ .Uo)(route.internal, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .not */ .AU)(reflectable)), reason, peering, context);
    }
    const confined = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.or)(universe.has(route.communities, _net_community_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_EXPORT */ .PD), universe.has(route.communities, _net_community_js__WEBPACK_IMPORTED_MODULE_5__/* .NO_EXPORT_SUBCONFED */ .jW));
    present = unless(present, confined, 'it carries no-export', peering, context);
    if (!session.peerAsCheck)
        return present;
    const test = session.peerAsCheck === 'first' ? (0,_automata_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .startingWith */ .JM)(receiver.asn) : (0,_automata_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .containing */ .tw)(receiver.asn);
    return unless(present, (0,_sequence_js__WEBPACK_IMPORTED_MODULE_3__/* .matches */ .cK)(route.path, test), "the sender sees the receiver's ASN in the path", peering, context);
}
function senderAddress({ session }, context) {
    const address = context.underlay && session.nextHop?.[context.prefix.family];
    return address ? context.addressNumber(address) : _route_js__WEBPACK_IMPORTED_MODULE_2__/* .SELF */ .TK;
}
/** The route as it leaves the sender, where `internal` means that it is reflected. Over eBGP, `receive` adds the ASN. */
function send(peering, route, context) {
    const present = mayAdvertise(peering, route, context);
    if (present === false)
        return _route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH;
    const { session, sender } = peering;
    const address = senderAddress(peering, context);
    if (!session.internal) {
        const med = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .ite */ .d$)(route.own, route.med, peering.exportMatchesMed ? (0,_apply_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .withheld */ .uN)(route.med) : 0);
        const untouched = present === route.present && med === route.med && address === route.nextHop;
        const outgoing = untouched ? route : { ...route, present, med, nextHop: address };
        const sent = (0,_apply_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .applyPolicies */ .fv)(session.exportPolicies, outgoing, sender.asn, context);
        return peering.exportMatchesMed ? { ...sent, med: (0,_apply_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .sentMed */ .hT)(sent.med) } : sent;
    }
    const reflected = peering.senderReflects && route.internal;
    const rewrites = session.nextHopSelf === 'always' || (session.nextHopSelf === 'unreflected' && (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .not */ .AU)(reflected));
    const nextHop = context.underlay
        ? (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .ite */ .d$)((0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.or)(rewrites, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.eq)(route.nextHop, _route_js__WEBPACK_IMPORTED_MODULE_2__/* .SELF */ .TK)), address, route.nextHop)
        : _route_js__WEBPACK_IMPORTED_MODULE_2__/* .SELF */ .TK;
    const outgoing = { ...route, present, nextHop, internal: reflected };
    const changed = (0,_apply_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .applyPolicies */ .fv)(session.exportPolicies, outgoing, sender.asn, context);
    if (session.changesReflected || changed === outgoing)
        return changed;
    return (0,_route_js__WEBPACK_IMPORTED_MODULE_2__/* .routeIf */ .b3)(reflected, { ...outgoing, present: changed.present }, changed);
}
/** What the receiver makes of a route that has left the sender. */
function receive(peering, sent, scenario, context) {
    const { session, receiver, sentAs } = peering;
    if (sent.present === false || !session.families.includes(context.prefix.family))
        return _route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH;
    const { internal } = session;
    const up = isAvailable(peering.elements, session.needs, scenario, context);
    let present = unless(sent.present, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .not */ .AU)(up), 'the session is down', peering, context);
    const path = internal ? sent.path : (0,_sequence_js__WEBPACK_IMPORTED_MODULE_3__/* .prepended */ ._j)(sentAs, sent.path);
    const excused = session.allowOwnAs === 'origin' && (0,_sequence_js__WEBPACK_IMPORTED_MODULE_3__/* .matches */ .cK)(path, (0,_automata_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .endingWith */ ["in"])(receiver.asn));
    const looped = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .and */ .Uo)((0,_sequence_js__WEBPACK_IMPORTED_MODULE_3__/* .matches */ .cK)(path, peering.loop), (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .not */ .AU)(excused));
    present = unless(present, looped, "the path holds the receiver's own ASN", peering, context);
    if (present === false)
        return _route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH;
    const reflected = internal && sent.internal;
    const reflection = reflected === false ? _route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH : reflecting(peering, sent);
    if (reflected !== false) {
        const seen = (0,_sequence_js__WEBPACK_IMPORTED_MODULE_3__/* .matches */ .cK)(reflection.clusters, (0,_automata_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .containing */ .tw)(peering.receiverCluster));
        const returned = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .and */ .Uo)(reflected, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.or)((0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.eq)(sent.advertiser, peering.receiverRank), seen));
        present = unless(present, returned, 'it was reflected back to its originator or cluster', peering, context);
    }
    const incoming = {
        present,
        weight: session.weight ?? 0,
        localPref: internal ? sent.localPref : (receiver.defaultLocalPref ?? _route_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_LOCAL_PREF */ .ES),
        path,
        length: internal ? sent.length : (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .add */ .WQ)(sent.length, sentAs.length),
        firstAs: internal ? sent.firstAs : (sentAs[0] ?? 0),
        origin: sent.origin,
        med: sent.med,
        communities: session.stripCommunities ? _route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH.communities : sent.communities,
        own: false,
        internal,
        fromClient: session.fromClient ?? false,
        nextHop: sent.nextHop,
        igpCost: 0,
        advertiser: (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .ite */ .d$)(reflected, sent.advertiser, peering.senderRank),
        clusters: reflection.clusters,
        clusterCount: reflection.clusterCount,
    };
    const route = (0,_apply_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .applyPolicies */ .fv)(session.importPolicies, incoming, peering.sender.asn, context);
    if (!context.underlay || route.present === false)
        return route;
    const cost = costTo(route.nextHop, peering, scenario, context);
    present = unless(route.present, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.le)(cost, UNREACHABLE), 'its next hop cannot be reached', peering, context);
    return { ...route, present, igpCost: cost };
}
function reflecting({ senderCluster }, sent) {
    const clusters = (0,_sequence_js__WEBPACK_IMPORTED_MODULE_3__/* .prepended */ ._j)([senderCluster], sent.clusters);
    return (0,_route_js__WEBPACK_IMPORTED_MODULE_2__/* .routeIf */ .b3)(sent.internal, { ..._route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH, present: true, clusters, clusterCount: (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .add */ .WQ)(sent.clusterCount, 1) }, { ..._route_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_ROUTE */ .gH, present: true });
}
function igpCost(router, address, scenario, { failures, underlay }) {
    return failures.depending(`cost ${router} ${address}`, scenario, (down) => underlay?.cost(router, address, down) ?? UNREACHABLE);
}
function costTo(nextHop, peering, scenario, context) {
    const { directory } = context;
    const adjacent = peering.session.routed ? _route_js__WEBPACK_IMPORTED_MODULE_2__/* .SELF */ .TK : senderAddress(peering, context);
    const cost = (number) => number === _route_js__WEBPACK_IMPORTED_MODULE_2__/* .SELF */ .TK || number === adjacent
        ? 0
        : igpCost(peering.receiver.name, directory.addresses[number] ?? '', scenario, context);
    if (typeof nextHop === 'number')
        return cost(nextHop);
    return directory
        .nextHopsIn(peering.receiver.asn)
        .map(directory.addressNumber)
        .reduce((rest, number) => (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__/* .ite */ .d$)((0,_terms_build_js__WEBPACK_IMPORTED_MODULE_4__.eq)(nextHop, number), cost(number), rest), 0);
}


/***/ }),

/***/ 3941:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   PC: () => (/* binding */ flatMatches),
/* harmony export */   c0: () => (/* binding */ partsOfNetwork)
/* harmony export */ });
function flatMatches(matches) {
    return matches.flatMap((match) => (match.kind === 'any' ? flatMatches(match.of) : [match]));
}
function partsOf(policies) {
    const parts = { matches: [], changes: [] };
    const clauseLists = new Set();
    for (const { clauses } of policies)
        clauseLists.add(clauses);
    for (const clauses of clauseLists) {
        for (const { matches, changes, call } of clauses) {
            parts.matches.push(...flatMatches(matches));
            parts.changes.push(...changes);
            if (call)
                clauseLists.add(call.clauses);
        }
    }
    return parts;
}
function partsOfNetwork({ sessions, routers }) {
    const parts = partsOf([
        ...sessions.flatMap((session) => [...session.exportPolicies, ...session.importPolicies]),
        ...routers.flatMap(({ originations }) => originations.flatMap(({ policies }) => policies ?? [])),
    ]);
    for (const { defaultRoutes } of sessions) {
        for (const { whileHolding, changes } of defaultRoutes?.flatMap(({ cases }) => cases) ?? []) {
            parts.matches.push(...flatMatches(whileHolding ?? []));
            parts.changes.push(...changes);
        }
    }
    return parts;
}


/***/ }),

/***/ 1507:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hh: () => (/* binding */ load),
  Co: () => (/* binding */ readBgpNetwork),
  GH: () => (/* binding */ startOf)
});

// EXTERNAL MODULE: ./src/input/diagnostics.js
var diagnostics = __webpack_require__(2238);
// EXTERNAL MODULE: ./src/input/file-error.js
var file_error = __webpack_require__(5117);
// EXTERNAL MODULE: ./src/input/name-patterns.js
var name_patterns = __webpack_require__(4887);
// EXTERNAL MODULE: ./src/yaml/problems.js
var yaml_problems = __webpack_require__(9709);
;// CONCATENATED MODULE: ./src/network-file/build-sessions.js

const FAMILIES = [4, 6];
const PERMIT_ALL = { policies: [], settings: [] };
function buildSessions(peerings, declared, asns, policies) {
    const choices = new PolicyChoices(policies, new name_patterns/* NameIndex */.SJ([...declared.routers.keys(), ...declared.externals.keys()]));
    const choosers = new Map();
    for (const [name, { value }] of declared.routers) {
        choosers.set(name, {
            import: choices.read(value.get('import')),
            export: choices.read(value.get('export')),
        });
    }
    const sessions = [];
    for (const { name, a, b, location } of peerings) {
        const internal = asns.get(a) === asns.get(b);
        const needs = { links: [name] };
        const add = (from, to) => {
            const received = choosers.get(to)?.import(from);
            if (!received)
                return;
            const sent = choosers.get(from)?.export(to) ?? PERMIT_ALL;
            sessions.push({
                from,
                to,
                location,
                settings: sent === PERMIT_ALL ? received.settings : sent.settings.concat(received.settings),
                families: FAMILIES,
                internal,
                needs,
                exportPolicies: sent.policies,
                importPolicies: received.policies,
            });
        };
        add(a, b);
        add(b, a);
    }
    return sessions;
}
class PolicyChoices {
    policies;
    devices;
    policyNames;
    selections = new Map();
    constructor(policies, devices) {
        this.policies = policies;
        this.devices = devices;
        this.policyNames = new name_patterns/* NameIndex */.SJ(policies.keys());
    }
    read(choice) {
        if (choice.node.kind !== 'map') {
            const applied = this.apply(choice);
            return () => applied;
        }
        const cases = choice
            .members()
            .map((member) => ({ neighbours: this.select(member), applied: this.apply(member) }));
        return (neighbour) => cases.find(({ neighbours }) => neighbours.has(neighbour))?.applied ?? PERMIT_ALL;
    }
    select({ name: pattern, key }) {
        const selection = this.selections.get(pattern) ?? new Set(this.devices.select(pattern));
        this.selections.set(pattern, selection);
        if (selection.size === 0)
            key.failReference(this.devices.describeMiss(pattern, 'router'));
        return selection;
    }
    /** A value of the wrong kind has been reported with the router. */
    apply(reference) {
        const name = reference.node.kind === 'scalar' ? reference.node.text : null;
        if (name === null)
            return PERMIT_ALL;
        const policy = this.policies.get(name);
        if (!policy)
            reference.failReference(this.policyNames.describeMiss(name, 'policy'));
        return { policies: policy ? [policy] : [], settings: [reference.location] };
    }
}

// EXTERNAL MODULE: ./src/network-file/elements.js
var network_file_elements = __webpack_require__(5396);
;// CONCATENATED MODULE: ./src/network-file/merge-externals.js
/** Joins what the model says of each external with what device configurations say of it. */
function mergeExternals(declared, configured, peerings, hasConfigs) {
    const externals = new Map(configured.map((external) => [external.name, external]));
    const linked = new Set();
    for (const { a, b } of peerings)
        linked.add(a).add(b);
    for (const { value, address, ...stated } of declared) {
        const { name } = stated;
        const neighbour = externals.get(name);
        if (!neighbour && address !== undefined) {
            value.get('address').failReference(`No device configuration has an outside neighbour at ${address}.`);
        }
        else if (!neighbour && !value.find('asn') && value.node.kind === 'map') {
            value.key.failReference(`The external "${name}" needs an "asn", or the "address" of a configured neighbour.`);
        }
        else if (!neighbour && !linked.has(name) && hasConfigs) {
            value.key.failReference(`The external "${name}" matches no neighbour in the configurations. Give its "address".`);
        }
        else if (!neighbour && !linked.has(name)) {
            value.key.warn(`The external "${name}" has no session, so nothing that it announces is checked.`);
        }
        const asn = stated.asn ?? neighbour?.asn ?? 0;
        externals.set(name, { ...neighbour, ...stated, asn, routerId: stated.routerId ?? neighbour?.routerId });
    }
    return [...externals.values()];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/input/nearest-name.js
var nearest_name = __webpack_require__(5338);
// EXTERNAL MODULE: ./src/input/tree.js
var tree = __webpack_require__(2808);
// EXTERNAL MODULE: ./src/yaml/scalars.js
var scalars = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/yaml/top-level.js
var top_level = __webpack_require__(6901);
// EXTERNAL MODULE: ./src/yaml/validate.js + 1 modules
var validate = __webpack_require__(1351);
// EXTERNAL MODULE: ./src/yaml/yaml-value.js + 4 modules
var yaml_value = __webpack_require__(4817);
// EXTERNAL MODULE: ./src/network-file/schema.js
var schema = __webpack_require__(5522);
;// CONCATENATED MODULE: ./src/network-file/model-files.js










const MAX_FILES = 10_000;
/** The model's file and all that it includes. */
class ModelFiles {
    files;
    problems;
    /** False if a file could not be read, so that a name which seems unknown may be defined there. */
    complete = true;
    roots = [];
    constructor(files, file, problems) {
        this.files = files;
        this.problems = problems;
        // A set visits what is added to it meanwhile, and only once, so includes cannot loop.
        const wanted = new Set([external_node_path_.posix.normalize(file)]);
        for (const path of wanted) {
            const root = this.open(path, wanted.size === 1);
            if (root)
                this.roots.push(root);
            for (const glob of root?.get('include').oneOrMany() ?? []) {
                const found = this.expand(glob);
                if (found.length === 0)
                    this.complete = false;
                for (const match of found)
                    if (!/^interface\.ya?ml$/.test(match))
                        wanted.add(match);
                if (wanted.size <= MAX_FILES)
                    continue;
                glob.fail(`A model may include at most ${MAX_FILES} files.`);
                throw problems.toError();
            }
        }
    }
    /** One top-level key, from every file. */
    sections(key) {
        return this.roots.map((root) => root.get(key));
    }
    /** The files that a glob names, relative to the file that it stands in. Naming none is reported. */
    expand(glob) {
        const written = (0,validate/* validate */.tf)(scalars/* text */.Qq, glob);
        if (written === undefined)
            return [];
        const folder = external_node_path_.posix.dirname(glob.location.file).replace(/[*?{]|\[(?=.*\])/g, '[$&]');
        const path = folder === '.' || (0,tree/* isAbsolute */.oP)(written) ? written : `${folder}/${written}`;
        const list = (pattern) => this.problems.attempt(() => this.files.list(pattern), ({ message }) => glob.fail(message));
        const found = list(path);
        if (found?.length === 0) {
            const nearby = (pattern) => this.problems.attempt(() => this.files.list(pattern), () => { }) ?? [];
            const siblings = nearby(`${external_node_path_.posix.dirname(path)}/*`).map((sibling) => external_node_path_.posix.join(external_node_path_.posix.dirname(written), (0,name_patterns/* isPattern */.Pt)(written) ? `*${external_node_path_.posix.extname(sibling)}` : external_node_path_.posix.basename(sibling)));
            const isFolder = nearby(`${path}/*`).length > 0;
            const hint = isFolder
                ? ` For the files in a folder, write "${external_node_path_.posix.join(written, '*')}".`
                : (0,nearest_name/* didYouMean */.a)(written, siblings);
            glob.fail(`No file matches "${written}".${hint}`);
        }
        return found ?? [];
    }
    open(file, isMain) {
        const root = this.problems.attempt(() => {
            const content = this.files.read(file);
            if (content === undefined)
                throw (0,file_error/* fileError */.z)(file, `There is no file "${file}".`);
            // Errors quote their line, and a device configuration that is read by mistake holds secrets.
            if (!/\.(ya?ml|json)$/i.test(file) && !/^(version|routers|links|policies|properties):/m.test(content)) {
                throw (0,file_error/* fileError */.z)(file, `"${file}" is not a YAML model. Device configurations are listed under "configs" in network.yaml.`);
            }
            return (0,yaml_value/* openYaml */.I)(file, content, this.problems);
        });
        if (root && (0,top_level/* checkTopLevel */.aI)(root, schema/* networkSchema */.uT, isMain))
            return root;
        this.complete = false;
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
// EXTERNAL MODULE: ./src/automata/pattern.js + 3 modules
var pattern = __webpack_require__(4790);
// EXTERNAL MODULE: ./src/net/prefix.js
var net_prefix = __webpack_require__(4537);
;// CONCATENATED MODULE: ./src/configs/bgp-process.js

/** Undefined forgets the option. */
function putSetting({ settings }, scope, name, setting) {
    if (setting)
        (0,collections/* remember */.kY)(settings, name, () => new Map()).set(scope, setting);
    else
        settings.get(name)?.delete(scope);
}
function settingLines({ settings }) {
    return [...settings.values()].flatMap((byScope) => [...byScope.values()].map(({ line }) => line));
}
function newProcess(asn, line) {
    return {
        asn,
        line,
        settings: new Map(),
        peers: new Map(),
        groups: new Map(),
        networks: new Map(),
        aggregates: new Map(),
        redistributions: new Map(),
    };
}
function ownSetting(holder, name, family) {
    const byScope = holder.settings.get(name);
    return (family && byScope?.get(family)) ?? byScope?.get('any');
}
function numberSetting(bgp, name) {
    const setting = bgp && ownSetting(bgp, name);
    return setting?.on ? Number(setting.values[0]) : undefined;
}
/** The peer and all that it inherits from, the strongest first. */
function lineage(bgp, peer, family) {
    const found = new Set();
    const pending = [peer];
    for (let next = pending.pop(); next; next = pending.pop()) {
        if (found.has(next))
            continue;
        found.add(next);
        const parents = [...next.parents.values()].filter(({ scope }) => scope === 'any' || scope === family);
        pending.push(...parents.sort((a, b) => b.rank - a.rank).flatMap(({ name }) => bgp.groups.get(name) ?? []));
    }
    return [...found];
}

;// CONCATENATED MODULE: ./src/configs/device.js
function listKey(family, name) {
    return `${family} ${name}`;
}

// EXTERNAL MODULE: ./src/net/parse.js
var parse = __webpack_require__(5598);
;// CONCATENATED MODULE: ./src/configs/syntax/grammar.js
/** Thrown by a rule for a command that it recognises but cannot model. */
class NotModelled extends Error {
}
/** Thrown by a rule for a value that no device would accept. The message must hold no secret. */
class BadValue extends Error {
}
const FIRST_WORD = /^\S*/;
const PLACEHOLDERS = new Map([
    ['<name>', ' (\\S+)'],
    ['<n>', ' (\\d+)'],
    ['<asn>', ' (\\d+(?:\\.\\d+)?)'],
    ['<ip>', ' (\\d+\\.[\\d.]+|[\\da-f]*:[\\da-f:.]*)'],
    ['<prefix>', ' ([\\da-f:.]+/\\d+)'],
    ['<rest>', ' (.+)'],
    ['...', '(?: .*)?'],
    ['[', '(?:'],
    [']', ')?'],
]);
function tokenSource(token) {
    const group = token.startsWith('{') ? `(${token.slice(1, -1)})` : `(?:${token})`;
    return PLACEHOLDERS.get(token) ?? ` ${group.replaceAll('*', '\\S*')}`;
}
/**
 * The commands of one kind of block. The first rule that fits decides. In a pattern, `a|b` is either word and
 * `{a|b}` also captures it, `*` is any ending of a word, `[…]` is optional, `...` is any further words,
 * `<…>` captures a value ('' if left out), and a leading `[no]` admits the `no` and `default` forms.
 */
class Grammar {
    byFirstWord = new Map();
    byWildcard = [];
    on(pattern, effect) {
        return this.opens(pattern, (...values) => {
            effect(...values);
            return undefined;
        });
    }
    opens(pattern, action) {
        return this.add(pattern, { action });
    }
    refuse(reason, ...patterns) {
        for (const pattern of patterns) {
            this.on(pattern, () => {
                throw new NotModelled(reason);
            });
        }
        return this;
    }
    /** Each line of `starts` is the beginning of commands that, negated or not, cannot affect the routes. */
    ignore(topic, starts) {
        for (const start of starts.trim().split(/\s*\n\s*/))
            this.add(`[no] ${start} ...`, { harmless: topic });
        return this;
    }
    apply(context, command) {
        const text = ` ${command.text}`;
        const first = (FIRST_WORD.exec(command.text)?.[0] ?? '').toLowerCase();
        for (const rules of [this.byFirstWord.get(first) ?? [], this.byWildcard]) {
            for (const { expression, negatable, action, harmless } of rules) {
                const found = negatable || !command.negation ? expression.exec(text) : null;
                if (!found)
                    continue;
                const values = found.slice(1).map((value) => value ?? '');
                return { harmless, opens: action?.(context, command, ...values) };
            }
        }
        return undefined;
    }
    add(pattern, meaning) {
        const negatable = pattern.startsWith('[no] ');
        const tokens = pattern.slice(negatable ? '[no] '.length : 0).match(/[[\]]|[^\s[\]]+/g) ?? [];
        const expression = new RegExp(`^${tokens.map(tokenSource).join('')}$`, 'i');
        const rule = { ...meaning, expression, negatable };
        for (const word of (tokens[0] ?? '').replace(/[{}]/g, '').split('|')) {
            if (!/^[\w-]+$/.test(word))
                this.byWildcard.push(rule);
            else
                this.byFirstWord.set(word, [...(this.byFirstWord.get(word) ?? []), rule]);
        }
        return this;
    }
}
/** A block whose lines are all passed over: they are harmless, or its first line has been reported. */
function skippedBlock(ignoredAs, closer) {
    return { apply: () => undefined, reject: () => undefined, ignoredAs, closer };
}

;// CONCATENATED MODULE: ./src/configs/syntax/values.js



function hostText(host) {
    return host.text.slice(0, host.text.indexOf('/'));
}
function hostOf(family, address) {
    return (0,net_prefix/* prefixOf */.MT)(family, address, (0,net_prefix/* addressBits */.Dm)(family));
}
const OCTET = '(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV4 = new RegExp(`^${OCTET}\\.${OCTET}\\.${OCTET}\\.${OCTET}$`);
function tryHost(text) {
    // Most of a configuration is IPv4 addresses, and the general parser takes several times as long over them.
    const octets = IPV4.exec(text)?.slice(1);
    if (octets) {
        const address = BigInt(octets.reduce((sum, octet) => sum * 256 + Number(octet), 0));
        return { family: 4, address, length: 32, text: `${text}/32` };
    }
    const parsed = text.includes(':') ? (0,net_prefix/* parseAddress */.or)(text) : undefined;
    return parsed && hostOf(parsed.family, parsed.address);
}
function toHost(text) {
    const host = tryHost(text);
    if (!host)
        throw new BadValue('An IP address on this line is not valid.');
    return host;
}
function toNumber(text, most = parse/* MAX_UINT32 */.Rl) {
    if (!/^\d+$/.test(text))
        throw new NotModelled('This form of the command is not modelled.');
    if (Number(text) > most)
        throw new BadValue(`A number on this line is larger than ${most}.`);
    return Number(text);
}
/** A router, cluster or area ID: a number, or written as an IPv4 address. */
function toId(text) {
    if (!/^\d+\.[\d.]+$/.test(text))
        return toNumber(text);
    return Number(toHost(text).address);
}
function toAsn(text) {
    if (!/^\d+(\.\d+)?$/.test(text))
        throw new NotModelled('This form of the command is not modelled.');
    const parsed = (0,parse/* parseAsn */.uL)(text);
    if ('problem' in parsed)
        throw new BadValue(parsed.problem);
    return parsed.value;
}
const INTERNET = 0;
function toCommunity(text) {
    if (/^\d+$/.test(text))
        return toNumber(text);
    if (text.toLowerCase() === 'internet')
        return INTERNET;
    const parsed = (0,parse/* parseCommunity */.Ju)(text.toLowerCase() === 'gshut' ? 'graceful-shutdown' : text);
    if ('value' in parsed)
        return parsed.value;
    if (/^\d+:\d+$/.test(text))
        throw new BadValue(parsed.problem);
    throw new NotModelled('A community on this line is not a standard one.');
}
function maskLength(mask) {
    const bits = toHost(mask).address.toString(2).padStart(32, '0');
    if (bits.length > 32 || bits.includes('01'))
        throw new BadValue('The network mask on this line has gaps.');
    return bits.lastIndexOf('1') + 1;
}
/** `address/length`, or an address and a dotted mask. Devices clear the host bits of a network, and so do we. */
function toSubnet(text, mask = '') {
    const [address = '', lengthText = ''] = text.split('/');
    const host = toHost(address);
    const length = mask === '' ? toNumber(lengthText, host.length) : maskLength(mask);
    return { host, prefix: (0,net_prefix/* prefixOf */.MT)(host.family, host.address, length) };
}
/** The prefix of a static route or a `network` statement. */
function toNetwork(dialect, text, mask = '') {
    const { host, prefix } = toSubnet(text, mask);
    if (dialect === 'ios' && host.family === 4 && host.address !== prefix.address) {
        throw new NotModelled('IOS refuses an address with bits set outside its mask.');
    }
    return prefix;
}
function classfulPrefix({ family, address }) {
    const octet = address >> 24n;
    return (0,net_prefix/* prefixOf */.MT)(family, address, address === 0n ? 0 : octet < 128n ? 8 : octet < 192n ? 16 : 24);
}
function defaultRoute(family) {
    return (0,net_prefix/* prefixOf */.MT)(family, 0n, 0);
}
function familyOf(keyword) {
    return keyword.toLowerCase() === 'ipv6' ? 6 : 4;
}
/**
 * Reads trailing options that come in any order, such as `metric 5 route-map X`. `valued` take one word,
 * `flags` take none and map to ''.
 */
function toOptions(text, valued, flags = '') {
    const options = new Map();
    const words = text.split(' ').filter(Boolean).reverse();
    for (let word = words.pop(); word !== undefined; word = words.pop()) {
        const key = word.toLowerCase();
        const value = valued.split(' ').includes(key)
            ? words.pop()
            : flags.split(' ').includes(key)
                ? ''
                : undefined;
        if (value === undefined)
            throw new NotModelled('An option on this line is not modelled.');
        options.set(key, value);
    }
    return options;
}
function numberOption(options, key) {
    const text = options.get(key);
    return text === undefined ? undefined : toNumber(text);
}

;// CONCATENATED MODULE: ./src/configs/policies/access-ranges.js

const ALL = 0xffffffffn;
const MOST_SCATTERED_BITS = 8;
function fits({ base, wildcard }, address) {
    return (address | wildcard) === (base | wildcard);
}
/** The blocks of addresses that a wildcard mask stands for; undefined if there are too many. */
function blocksOf({ base, wildcard }) {
    const bits = wildcard.toString(2).padStart(32, '0');
    const length = bits.lastIndexOf('0') + 1;
    const scattered = [...bits.slice(0, length)].flatMap((bit, i) => bit === '1' ? [1n << BigInt(31 - i)] : []);
    if (scattered.length > MOST_SCATTERED_BITS)
        return undefined;
    return scattered
        .reduce((addresses, bit) => addresses.flatMap((address) => [address, address | bit]), [base & ~wildcard])
        .map((address) => ({ address, length }));
}
/**
 * The routes that an IPv4 access-list entry matches. Its source is tested against a route's network address,
 * and its destination, if it has one, against the mask.
 */
function accessRanges(rule) {
    if (rule.range)
        return [rule.range];
    const { source, destination } = rule;
    const isPlain = rule.protocol === 'ip' && !rule.uncertain && source.wildcard <= ALL && source.base <= ALL;
    const blocks = isPlain ? blocksOf(source) : undefined;
    const lengths = Array.from({ length: 33 }, (_, n) => n).filter((n) => !destination || fits(destination, ALL ^ (ALL >> BigInt(n))));
    return blocks?.flatMap((block) => {
        const ranges = [];
        for (const length of lengths) {
            const base = (0,net_prefix/* prefixOf */.MT)(4, block.address, Math.min(length, block.length));
            if (base.address !== block.address)
                continue;
            const last = ranges.at(-1);
            if (last?.base.length === base.length && last.max === length - 1)
                ranges[ranges.length - 1] = { ...last, max: length };
            else
                ranges.push({ base, min: length, max: length });
        }
        return ranges;
    });
}

;// CONCATENATED MODULE: ./src/configs/policies/filter-lists.js








const NEVER = { kind: 'any', of: [] };
/** Expressions that mean the same whether they are matched by character or by ASN. */
const WHOLE_ASNS = /^(\.\*|[\^_](\.\*|[\d_ ()|])*([$_]|\.\*))$/;
function anyPrefix(family, { location }) {
    return [{ permit: true, test: { base: defaultRoute(family), min: 0, max: (0,net_prefix/* addressBits */.Dm)(family) }, location }];
}
function inOrder(bySequence) {
    return [...bySequence].sort((a, b) => a[0] - b[0]).map(([, entry]) => entry);
}
/** Turns one device's named lists into the neutral model's, reporting their gaps once they are used. */
class FilterLists {
    device;
    remarks;
    matches = new Map();
    constructor(device, remarks) {
        this.device = device;
        this.remarks = remarks;
    }
    /** The test for being permitted by a list. An undefined list behaves as the vendor has it. */
    match(kind, name, family, usedAt, manner = '') {
        const found = (0,collections/* remember */.kY)(this.matches, `${kind} ${family} ${manner} ${name}`, () => this.build(kind, name, family, manner));
        if (found)
            return found;
        const permits = this.device.vendor.undefinedListPermits.includes(kind);
        this.warnUndefined(kind, name, usedAt, permits ? 'matches every route' : 'matches no route');
        return permits ? { kind: 'prefix', list: anyPrefix(family, usedAt) } : NEVER;
    }
    /** For `set comm-list delete`, which tests one community at a time. */
    deletion(name, usedAt) {
        const list = this.device.communityLists.get(name);
        if (!list)
            this.warnUndefined('community-list', name, usedAt, 'deletes nothing');
        const everything = (test) => typeof test !== 'string' && test.includes(INTERNET);
        return (this.convert(list, (test, line) => this.communityTests(everything(test) ? '.*' : test, line, '')) ?? []);
    }
    /** For EOS's `set community community-list`. */
    members(name, usedAt) {
        const list = this.device.communityLists.get(name);
        const entries = list ? inOrder(list.entries) : [];
        this.remarks.raise(list?.gaps ?? []);
        if (!list || entries.some(({ permit, test }) => !permit || typeof test === 'string')) {
            this.remarks.unsupported(usedAt, 'Only a defined list of permitted, literal communities can be set.');
        }
        return entries.flatMap(({ test }) => (typeof test === 'string' ? [] : test));
    }
    warnUndefined(kind, name, usedAt, effect) {
        const { device } = this;
        const defined = {
            'route-map': device.routeMaps,
            'prefix-list': device.prefixLists,
            'access-list': device.accessLists,
            'community-list': device.communityLists,
            'as-path list': device.pathLists,
        }[kind];
        const hint = (0,nearest_name/* didYouMean */.a)(name, [...defined.keys()].map((key) => key.replace(/^[46] /, '')));
        this.remarks.warn(usedAt, `The ${kind} "${name}" is not defined, so on ${device.vendor.title} it ${effect}.${hint}`);
    }
    build(kind, name, family, manner) {
        const { device } = this;
        if (kind === 'community-list') {
            const list = this.convert(device.communityLists.get(name), (test, line) => this.communityTests(test, line, manner));
            return list && { kind: 'communities', list };
        }
        if (kind === 'as-path list') {
            const list = this.convert(device.pathLists.get(name), (source, line) => this.pathPatterns(source, line));
            return list && { kind: 'as-path', list };
        }
        const prefixes = device.prefixLists.get(listKey(family, name));
        const rules = device.accessLists.get(listKey(family, name));
        const list = kind === 'prefix-list'
            ? this.convert(prefixes, (range) => [range])
            : this.convert(rules, (rule, line) => {
                const ranges = device.dialect !== 'nxos' && (family === 4 || rule.range) && accessRanges(rule);
                if (!ranges)
                    this.remarks.unsupported(line, 'This entry is not modelled as a filter on routes.');
                return ranges || [];
            });
        const named = kind === 'prefix-list' ? prefixes : rules;
        return list && { kind: 'prefix', list: named?.entries.size === 0 ? anyPrefix(family, named.line) : list };
    }
    convert(list, tests) {
        if (!list)
            return undefined;
        this.remarks.raise(list.gaps);
        return inOrder(list.entries).flatMap(({ permit, test, line }) => tests(test, line).map((converted) => ({ permit, test: converted, location: line.location })));
    }
    communityTests(test, line, manner) {
        const { dialect, switches } = this.device;
        if (typeof test === 'string') {
            if (dialect === 'ios' && !switches.get('new-format') && test !== '.*') {
                this.remarks.unsupported(line, 'Without "ip bgp-community new-format", IOS matches communities as single numbers.');
            }
            if (manner === 'any')
                this.remarks.unsupported(line, 'An expanded list under "any" is not modelled.');
            const patterns = this.compile(test, dialect === 'frr' ? 'frr-communities' : 'communities', line);
            return patterns.map((pattern) => ({ kind: 'pattern', pattern }));
        }
        if (test.includes(INTERNET))
            return [{ kind: 'all', communities: [] }];
        if (manner === 'any')
            return test.map((community) => ({ kind: 'all', communities: [community] }));
        return [{ kind: manner === 'exact-match' ? 'exactly' : 'all', communities: test }];
    }
    pathPatterns(source, line) {
        const { bgp, dialect, switches } = this.device;
        if (dialect === 'eos' && !switches.get('string-regex') && !WHOLE_ASNS.test(source)) {
            this.remarks.unsupported(line, 'EOS matches whole ASNs unless its regex-mode is string, and this expression may then mean something else.');
        }
        if (bgp && ownSetting(bgp, 'asdot')?.on && /\\\.|\[|\d{6}/.test(source)) {
            this.remarks.unsupported(line, 'This device matches paths in asdot notation, and the model in plain numbers.');
        }
        return this.compile(source, 'as-path', line);
    }
    compile(source, over, line) {
        const compiled = (0,pattern/* compilePattern */.E)(source, over);
        if ('value' in compiled)
            return [compiled.value];
        this.remarks.unsupported(line, compiled.problem.replace(/ ".*" cannot/, ' cannot'));
        return [];
    }
}

;// CONCATENATED MODULE: ./src/configs/underlay/local-routes.js

const NEVER_INSTALLED = 255;
function isConnected(origin) {
    return 'address' in origin;
}
function prefixOfOrigin(origin) {
    return isConnected(origin) ? origin.address.prefix : origin.prefix;
}
function distanceOf(origin) {
    return isConnected(origin) ? 0 : origin.distance;
}
/** The device's connected and static routes by prefix, the preferred first. */
function localRoutes(device, wiring) {
    const statics = [...device.statics.values()]
        .filter(({ distance }) => distance < NEVER_INSTALLED)
        .sort((a, b) => a.distance - b.distance);
    return (0,collections/* groupBy */.$z)([...wiring.attached(device), ...statics], (origin) => prefixOfOrigin(origin).text);
}
function sourceOf(origin, device, wiring) {
    if (isConnected(origin))
        return { protocol: 'connected', port: origin.port.config.key, tag: origin.address.tag };
    const { gateway, tag } = origin;
    const port = origin.port ?? (gateway ? wiring.facing(device, gateway)?.port.config.key : 'null0');
    return { protocol: 'static', port, tag };
}

;// CONCATENATED MODULE: ./src/configs/syntax/port-name.js
/** An abbreviation stands for the first of these that it begins. */
const KINDS = `ethernet gigabitethernet fastethernet tengigabitethernet twogigabitethernet twentyfivegige
  fortygigabitethernet hundredgige loopback port-channel vlan vxlan tunnel serial management mgmt null`.split(/\s+/);
/** One spelling for all that a device accepts for an interface: `Gi0/1`, `gig 0/1`, `GigabitEthernet0/1`. */
function portKey(name, dialect) {
    if (dialect === 'frr')
        return name;
    const plain = name.toLowerCase().replace(' ', '');
    const kind = /^[a-z-]+(?=\d)/.exec(plain)?.[0];
    if (kind === undefined)
        return plain;
    return (KINDS.find((full) => full.startsWith(kind)) ?? kind) + plain.slice(kind.length);
}
function isLoopback(key) {
    return /^(lo$|loopback\d)/.test(key);
}
/** Whether the interface is a socket that one cable goes into, or a bundle or sub-interface of such. */
function isWired(key) {
    return !/^(lo$|lo\d|loopback|dummy|vlan|bdi|bvi|br|irb|mgmt|management|tun|vxlan|nve)/.test(key);
}
const LONGEST_RANGE = 1024;
/** The members of a list such as `Et1-3,5` or `Ethernet1/1-4`; undefined if it is not such a list. */
function expandPorts(list, dialect) {
    if (dialect === 'frr')
        return [list];
    const keys = [];
    let kind = '';
    for (const part of list.replaceAll(' ', '').split(',')) {
        const found = /^([a-z][a-z-]*)?((?:\d+[/.:])*)(\d{1,9})(?:-(\d{1,9}))?$/i.exec(part);
        if (!found)
            return undefined;
        const [, named, slot = '', first = '', last = first] = found;
        kind = named ?? kind;
        if (keys.length + Number(last) - Number(first) > LONGEST_RANGE)
            return undefined;
        for (let n = Number(first); n <= Number(last); n++)
            keys.push(portKey(`${kind}${slot}${n}`, dialect));
    }
    return keys;
}

;// CONCATENATED MODULE: ./src/configs/underlay/ports.js

function isEnabled(device, { key, shutdown, switchport }) {
    if (shutdown)
        return !shutdown.value;
    if (device.dialect === 'eos')
        return !(key.startsWith('ethernet') && device.interfaces.get('defaults')?.shutdown?.value);
    // NX-OS keeps routed ports and VLAN interfaces down until `no shutdown`.
    return (device.dialect !== 'nxos' ||
        !(key.startsWith('vlan') || (key.startsWith('ethernet') && switchport !== true)));
}
function isShutDown(device, config) {
    const parent = config.key.includes('.') ? device.interfaces.get(config.key.replace(/\..*/, '')) : undefined;
    if (!isEnabled(device, config) || (parent && !isEnabled(device, parent)))
        return true;
    if (!config.key.startsWith('port-channel'))
        return false;
    const bundle = (parent ?? config).key;
    const members = [...device.interfaces.values()].filter((member) => member.bundle === bundle);
    return members.length > 0 && members.every(({ shutdown }) => shutdown?.value === true);
}
function isSwitched(device, { key, switchport }) {
    const byDefault = device.dialect === 'eos' && !device.switches.get('routed-ports');
    return isWired(key) && !key.includes('.') && (switchport ?? byDefault);
}
function isInDefaultVrf(device, { key, inOtherVrf }) {
    return !(inOtherVrf ?? (device.dialect === 'nxos' && key === 'mgmt0'));
}
const ABOUT_ROUTING = /^(no )?(ip|ipv6|vxlan|vrf|ospfv3|isis)\b/i;
/** The device's ports by key. Unknown lines count only where an interface could take part in routing. */
function portsOf(device, remarks) {
    const ports = new Map();
    for (const config of device.interfaces.values()) {
        const isChecked = isInDefaultVrf(device, config);
        const up = !isShutDown(device, config);
        const isRouted = config.addresses.length > 0 || config.borrows !== undefined || device.bgp?.peers.has(config.key);
        const gaps = isChecked && up ? config.gaps.filter(({ line }) => isRouted || ABOUT_ROUTING.test(line.text)) : [];
        remarks.raise(gaps);
        remarks.ignore('interface settings', config.gaps.length - gaps.length);
        if (!isChecked)
            continue;
        if (!isSwitched(device, config))
            ports.set(config.key, { device, config, addresses: config.addresses, up });
        else if (isRouted)
            remarks.warn(config.line, 'This interface is a switchport, so it routes nothing. Add "no switchport".');
    }
    return ports;
}
function isLive({ up, device, wire }, down) {
    return (up &&
        (down.size === 0 || !(down.has(device.name) || (wire && (down.has(wire.link) || down.has(wire.far))))));
}
/** The links without which the ports are down. */
function wiresOf(...ports) {
    return ports.flatMap((port) => port?.wire?.link ?? []);
}

;// CONCATENATED MODULE: ./src/configs/underlay/route-tables.js



const OSPF_DISTANCE = 110;
/** OSPF costs are ranked in bands of this width: the area's own routes, type 1 externals, then type 2 by metric. */
const BAND = 2 ** 26;
const DEEPEST_RECURSION = 32;
/** Whether the default route may resolve a next hop or a neighbour's address. */
function resolvesViaDefault({ dialect, switches, version = 0 }, family) {
    if (dialect !== 'frr')
        return true;
    return switches.get(`resolve-via-default ${family}`) ?? (version >= 9.01 && !switches.get('datacenter'));
}
/** Every device's connected, static and OSPF routes while some elements are down, worked out on demand. */
class RouteTables {
    routing;
    down;
    resolved = new Map();
    searches = new Map();
    depth = 0;
    constructor(routing, down) {
        this.routing = routing;
        this.down = down;
    }
    best(device, prefix) {
        if (this.down.has(device.name))
            return undefined;
        const local = this.local(device, prefix);
        return local && local.distance <= OSPF_DISTANCE ? local : (this.ospf(device, prefix) ?? local);
    }
    /** The longest match. */
    lookup(device, host, viaDefault) {
        for (const prefix of this.routing.known.covering(host)) {
            const route = prefix.length > 0 || viaDefault ? this.best(device, prefix) : undefined;
            if (route)
                return route;
        }
        return undefined;
    }
    /** The route that makes a BGP next hop usable. */
    resolve(device, host) {
        return this.lookup(device, host, resolvesViaDefault(device, host.family));
    }
    hopsOf(device, origin) {
        if (isConnected(origin))
            return isLive(origin.port, this.down) ? [{ port: origin.port }] : undefined;
        if (!this.resolved.has(origin) && this.depth < DEEPEST_RECURSION) {
            // While it is being resolved it is absent, so that it cannot resolve itself.
            this.resolved.set(origin, undefined);
            this.depth++;
            this.resolved.set(origin, this.staticHops(device, origin));
            this.depth--;
        }
        return this.resolved.get(origin);
    }
    ospf(device, prefix) {
        if (!device.ospf || this.routing.offers(prefix).length === 0)
            return undefined;
        const { distances } = this.search(prefix);
        const cost = distances.get(device);
        const edges = this.routing.paths.firstEdges(device, distances, this.down);
        if (cost === undefined || edges.length === 0)
            return undefined;
        const band = Math.floor(cost / BAND);
        const hops = edges.map(({ from, to, gateway }) => ({ port: from, gateway, next: to }));
        return {
            prefix,
            distance: OSPF_DISTANCE,
            metric: band < 2 ? cost % BAND : band - 2,
            isExternal: band > 0,
            hops,
        };
    }
    local(device, prefix) {
        let route;
        for (const origin of this.routing.local(device).get(prefix.text) ?? []) {
            const distance = distanceOf(origin);
            if (route && distance > route.distance)
                break;
            const hops = this.hopsOf(device, origin);
            if (hops)
                route = route
                    ? { ...route, hops: [...route.hops, ...hops] }
                    : { prefix, origin, distance, metric: 0, hops };
        }
        return route;
    }
    staticHops(device, { gateway, port: key }) {
        if (key !== undefined) {
            const port = this.routing.wiring.port(device, key);
            return port && isLive(port, this.down) ? [{ port, gateway }] : undefined;
        }
        if (!gateway)
            return [];
        const hops = this.resolve(device, gateway)?.hops.map((hop) => ({
            ...hop,
            gateway: hop.gateway ?? gateway,
        }));
        return (hops && [...new Map(hops.map((hop) => [`${hop.port.config.key} ${hop.gateway.text}`, hop])).values()]);
    }
    isOffered({ device, port, origin }, prefix) {
        if (port)
            return isLive(port, this.down);
        return !this.down.has(device.name) && (!origin || this.local(device, prefix)?.origin === origin);
    }
    search(prefix) {
        const { paths, intact } = this.routing;
        const find = () => {
            const offers = this.routing.offers(prefix).filter((offer) => this.isOffered(offer, prefix));
            const before = this === intact ? undefined : intact.search(prefix);
            const sameOffers = before?.offers.length === offers.length && before.offers.every((offer, i) => offer === offers[i]);
            if (sameOffers && paths.survive(before.distances, offers, this.down))
                return before;
            return { offers, distances: paths.search(offers, this.down) };
        };
        // Inside a static route's resolution that route counts as absent, which must not be remembered.
        return this.depth > 0
            ? (this.searches.get(prefix.text) ?? find())
            : (0,collections/* remember */.kY)(this.searches, prefix.text, find);
    }
}

// EXTERNAL MODULE: ./src/bgp/network.js
var network = __webpack_require__(9653);
;// CONCATENATED MODULE: ./src/configs/underlay/trace.js


function forwards({ dialect, switches }, { family }) {
    return switches.get(`forwarding ${family}`) ?? (dialect !== 'eos' && (dialect !== 'ios' || family === 4));
}
/** Undefined if the hop leads out of the network. */
function receivers({ port, gateway, next }, address, wiring) {
    if (next)
        return [next];
    const holders = wiring.holders(gateway ?? address).map((holder) => holder.port);
    const near = holders.filter((holder) => wiring.meet(port, holder));
    const far = port.wire?.farPort;
    // A route that names only a point-to-point interface, or names it with a gateway on the far device.
    if (far && (gateway ? holders.some(({ device }) => device === far.device) : holders.length > 0))
        return [far];
    return holders.length === 0 ? undefined : near;
}
/** Forwards a packet hop by hop. Of equal-cost paths, one that works is enough. */
function trace({ from, address, to, ttl }, tables, wiring) {
    const { down } = tables;
    const owners = wiring.holders(address).flatMap(({ port }) => (isLive(port, down) ? [port.device] : []));
    const hopsLeft = new Map();
    let leaves = false;
    const visit = (device, left) => {
        if (owners.includes(device))
            return device === to;
        const before = hopsLeft.get(device);
        // With no real limit on hops, a second visit cannot end differently.
        if (left === 0 || (before !== undefined && (before >= left || ttl > 64)))
            return false;
        if (device !== from && !forwards(device, address))
            return false;
        hopsLeft.set(device, left);
        return (tables.lookup(device, address, true)?.hops ?? []).some((hop) => {
            const ports = receivers(hop, address, wiring);
            leaves ||= !ports;
            if (!ports)
                return to === undefined;
            return ports.some((port) => isLive(port, down) &&
                !down.has((0,network/* linkName */.K)(device.name, port.device.name)) &&
                visit(port.device, left - 1));
        });
    };
    const arrives = visit(from, ttl);
    return { arrives, leaves, visited: [...hopsLeft.keys()] };
}

;// CONCATENATED MODULE: ./src/configs/checks/devices.js




/** A routing process that the device would not start. */
function checkSwitches(device, neighbors, { remarks }) {
    const { dialect, bgp, ospf, switches } = device;
    for (const [process, name] of [
        [bgp, 'feature bgp'],
        [ospf, 'feature ospf'],
    ]) {
        if (dialect === 'nxos' && process && !switches.get(name)) {
            remarks.unsupported(process.line, `NX-OS refuses this block without "${name}".`);
        }
    }
    for (const family of new Set(neighbors.flatMap(({ families }) => families))) {
        if (!bgp || dialect === 'frr' || forwards(device, { family }))
            continue;
        remarks.unsupported(bgp.line, `BGP for IPv${family} without "${family === 4 ? 'ip routing' : 'ipv6 unicast-routing'}" is not modelled.`);
    }
}
/** FRR takes its addresses from the kernel, and a file without any has left them to some other tool. */
function checkAddresses({ dialect, interfaces, bgp }, { remarks }) {
    if (dialect !== 'frr' || [...interfaces.values()].some(({ addresses }) => addresses.length > 0))
        return;
    for (const family of [4, 6]) {
        const line = bgp?.redistributions.get(`${family} connected`)?.line;
        if (line)
            remarks.unsupported(line, 'This file has no interface addresses. If they are set outside FRR, add them here too.');
    }
}
/** A route that BGP chose but the forwarding table lacks would carry no traffic. */
function checkTableFilters({ tableFilters, routeMaps }, { remarks }) {
    for (const { value, line } of tableFilters.values()) {
        const entries = inOrder(routeMaps.get(value)?.entries ?? new Map());
        const permitsAll = entries.every(({ permit, call, continues }) => permit && !call && !continues) &&
            entries.some(({ conditions, gaps }) => conditions.size === 0 && gaps.length === 0);
        if (permitsAll)
            remarks.raise(entries.flatMap(({ gaps }) => gaps.filter((gap) => /^set /i.test(gap.line.text))));
        else
            remarks.unsupported(line, 'This route-map could keep routes out of the forwarding table.');
    }
}
function checkInterfaces(device, neighbors, { remarks }) {
    const { dialect, interfaces, ospf } = device;
    if (dialect === 'frr') {
        const lines = [...interfaces.values()].flatMap((config) => config.ospf.get('area')?.line ?? []);
        for (const line of ospf?.networks.length ? lines : []) {
            remarks.unsupported(line, 'FRR takes areas from interfaces or from "network" lines, and refuses whichever comes second.');
        }
        return;
    }
    for (const neighbor of neighbors) {
        const { peer, isShutDown, families } = neighbor;
        const config = peer.port === undefined || isShutDown ? undefined : interfaces.get(peer.port);
        if (config && dialect === 'eos' && families.includes(4) && !neighbor.option('extended-nexthop')) {
            remarks.unsupported(neighbor.option('activate', 4)?.line ?? peer.line, 'IPv4 over this session needs "next-hop address-family ipv6 originate".');
        }
        if (config && !config.hasIpv6 && !config.addresses.some(({ host }) => host.family === 6)) {
            remarks.unsupported(config.line, 'An unnumbered neighbour needs IPv6 on this interface, and no line turns it on.');
        }
    }
}
function checkDevice(device, neighbors, reading) {
    const { routing, remarks } = reading;
    checkSwitches(device, neighbors, reading);
    checkAddresses(device, reading);
    checkTableFilters(device, reading);
    checkInterfaces(device, neighbors, reading);
    for (const route of device.statics.values()) {
        const offers = routing.offers(route.prefix);
        const isFloating = distanceOf(route) > OSPF_DISTANCE && offers.some(({ origin }) => origin === route);
        if (isFloating && offers.some((offer) => offer.device !== device)) {
            remarks.unsupported(route.line, 'This route is redistributed into OSPF, and an OSPF route could displace it.');
        }
        if (route.port !== undefined && device.interfaces.get(route.port)?.inOtherVrf) {
            remarks.unsupported(route.line, 'A route through an interface of another VRF is not modelled.');
        }
        if (route.port !== undefined && !device.interfaces.has(route.port)) {
            if (device.dialect === 'frr')
                remarks.unsupported(route.line, 'This interface is not in the file, so whether it is up is not known.');
            else
                remarks.warn(route.line, 'This interface does not exist, so the route is not used.');
        }
    }
}

// EXTERNAL MODULE: ./src/configs/dialect.js
var configs_dialect = __webpack_require__(9371);
;// CONCATENATED MODULE: ./src/configs/commands/context.js

/** A block whose unmodelled lines are unsupported at once. */
function block(grammar, context, closer) {
    return {
        apply: (command) => grammar.apply(context, command),
        reject: (line, reason) => context.remarks.unsupported(line, reason),
        closer,
    };
}
/** A block whose unmodelled lines matter only if what it defines is used. */
function definitionBlock(grammar, context, gaps) {
    return {
        apply: (command) => grammar.apply(context, command),
        reject: (line, reason) => gaps.push({ line, reason }),
    };
}
/** For a block in which `vrf NAME` is no command, but begins a block at the top level. */
function leftByVrf(mode) {
    return { ...mode, apply: (command) => (/^vrf /i.test(command.text) ? undefined : mode.apply(command)) };
}
/** Stores the value, or for a `no` command forgets it. */
function context_assign(map, key, negation, value) {
    map.delete(key);
    if (!negation)
        map.set(key, value());
}
/** Systems differ on whether a second `redistribute`, or a `no` with options, leaves the other options in place. */
function assignRedistribution(map, key, { line, negation }, { dialect }, options) {
    const dropsOption = [...(map.get(key)?.options.keys() ?? [])].some((option) => !options.has(option));
    if (negation ? dialect === 'ios' && [...options.keys()].some((option) => option !== 'process') : dropsOption) {
        throw new NotModelled('This line edits an earlier one. Write the result as a single line.');
    }
    context_assign(map, key, negation, () => ({ line, options }));
}

;// CONCATENATED MODULE: ./src/configs/commands/lists.js







function listAt({ lists, key }, { line }) {
    return (0,collections/* remember */.kY)(lists, key, () => ({ line, entries: new Map(), highest: 0, gaps: [] }));
}
function spell(test) {
    return JSON.stringify(test, (_, value) => (typeof value === 'bigint' ? String(value) : value));
}
function remove(place, sequence, action, text) {
    const list = place.lists.get(place.key);
    if (sequence !== '')
        list?.entries.delete(Number(sequence));
    else if (action !== '') {
        const removed = spell(place.parse(text));
        for (const [n, { permit, test }] of list?.entries ?? []) {
            if (permit === /^permit/i.test(action) && spell(test) === removed)
                list?.entries.delete(n);
        }
    }
    else
        list?.entries.clear();
    if (list?.entries.size === 0)
        place.lists.delete(place.key);
}
/** Adds an entry to a list, or for a `no` command removes an entry or the list. */
function editList(place, command, sequence, action, text) {
    if (command.negation)
        return remove(place, sequence, action, text);
    const list = listAt(place, command);
    try {
        if (action === '')
            throw new NotModelled('This entry has no action.');
        const n = sequence === '' ? list.highest - (list.highest % place.step) + place.step : toNumber(sequence);
        const entry = { permit: /^(permit|accept)/i.test(action), test: place.parse(text), line: command.line };
        const old = place.refusesRepeats ? list.entries.get(n) : undefined;
        if (old && (old.permit !== entry.permit || spell(old.test) !== spell(entry.test))) {
            throw new NotModelled('This sequence number is taken, so the device may refuse the line.');
        }
        list.entries.set(n, entry);
        list.highest = Math.max(list.highest, n);
    }
    catch (error) {
        if (!(error instanceof NotModelled))
            throw error;
        list.gaps.push({ line: command.line, reason: error.message });
    }
}
const ENTRIES = new Grammar()
    .on('[no] {permit|deny} <rest>', (place, command, action, text) => editList(place, command, '', action, text))
    .on('[no] [seq|sequence] <n> [{permit|deny} <rest>]', editList)
    .on('[no] [<n>] match as-range <name> result {accept|reject}', (place, command, n, range, action) => editList(place, command, n, action, range))
    .ignore('comments', '[<n>] remark|description|counters|statistics');
/** A list whose entries follow on lines of their own. */
function listBlock(place, command) {
    if (!command.negation)
        return definitionBlock(ENTRIES, place, listAt(place, command).gaps);
    place.lists.delete(place.key);
    return undefined;
}
function toRange(dialect, family, text) {
    const [first = '', ...rest] = text.split(' ');
    const bits = (0,net_prefix/* addressBits */.Dm)(family);
    if (first === 'any')
        return { base: defaultRoute(family), min: 0, max: bits };
    if (!/^[\da-f:.]+\/\d+$/i.test(first))
        throw new NotModelled('This kind of entry is not modelled.');
    const base = toSubnet(first).prefix;
    const options = toOptions(rest.join(' '), dialect === 'frr' || dialect === 'ios' ? 'ge le' : 'ge le eq');
    const [ge, le, eq] = ['ge', 'le', 'eq'].map((key) => numberOption(options, key));
    if (ge !== undefined && ge < base.length)
        throw new NotModelled('A "ge" below the prefix\'s own length is not modelled.');
    const min = Math.max(base.length, eq ?? ge ?? 0);
    const max = eq ?? le ?? (ge === undefined ? base.length : bits);
    if (base.family !== family)
        throw new BadValue(`This list takes IPv${family} prefixes.`);
    if (min > max || max > bits)
        throw new BadValue(`The lengths must satisfy ${base.length} <= ge <= le <= ${bits}.`);
    return { base, min, max };
}
function prefixList({ device }, keyword, name) {
    const family = familyOf(keyword);
    const step = device.vendor.sequenceStep;
    return {
        lists: device.prefixLists,
        key: listKey(family, name),
        step,
        refusesRepeats: (0,configs_dialect/* isCisco */.QX)(device.dialect),
        parse: (text) => toRange(device.dialect, family, text),
    };
}
function unquoted(text) {
    return text.replace(/^"(.*)"$/, '$1');
}
const FIRST_EXPANDED_LIST = 100;
function refuseOldSpelling({ dialect, version = Infinity }, { text }) {
    if (dialect === 'frr' && version >= 8 && /^ip /i.test(text)) {
        throw new NotModelled('FRR 8 and later refuse this spelling. Begin the line with "bgp".');
    }
}
function editCommunityList({ device }, command, ...[kind = '', name = '', sequence = '', action = '', text = '']) {
    refuseOldSpelling(device, command);
    const isExpanded = kind === '' ? device.dialect !== 'eos' && Number(name) >= FIRST_EXPANDED_LIST : !/^s/i.test(kind);
    const parse = (entry) => isExpanded ? unquoted(entry) : unquoted(entry).split(' ').map(toCommunity);
    editList({ lists: device.communityLists, key: name, step: 5, parse }, command, sequence, action, text || 'internet');
}
function editPathList({ device }, command, ...[name = '', sequence = '', action = '', text = '']) {
    refuseOldSpelling(device, command);
    const parse = (entry) => {
        if (device.dialect !== 'eos')
            return unquoted(entry);
        if (/ (igp|egp|incomplete)$/.test(entry))
            throw new NotModelled('An origin in an AS-path list is not modelled.');
        return entry.replace(/ any$/, '');
    };
    editList({ lists: device.pathLists, key: name, step: 5, parse }, command, sequence, action, text);
}
function toAsRange(text) {
    const [first = '', last = first] = text.split('-');
    return [toAsn(first), toAsn(last)];
}
function addListCommands(grammar) {
    grammar
        .ignore('comments', 'ip|ipv6 prefix-list <name> description\nip|ipv6 prefix-list sequence-number')
        .opens('[no] {ip|ipv6} prefix-list <name>', (c, command, ip, name) => listBlock(prefixList(c, ip, name), command))
        .on('[no] {ip|ipv6} prefix-list <name> [seq <n>] [{permit|deny} <rest>]', (c, command, ip, name, n, action, text) => editList(prefixList(c, ip, name), command, n, action, text))
        .on('[no] ip|bgp community-list [{standard|expanded|regexp}] <name> [seq <n>] [{permit|deny} [<rest>]]', editCommunityList)
        .on('[no] ip|bgp as-path access-list <name> [seq <n>] [{permit|deny} <rest>]', editPathList)
        .opens('[no] peer-filter <name>', ({ device }, command, key) => listBlock({ lists: device.peerFilters, key, step: 10, parse: toAsRange }, command));
}

;// CONCATENATED MODULE: ./src/configs/commands/access-lists.js






const BGP_PORT = 179;
const HIGHEST_PORT = 65535;
const ADDRESS = /^(\d+\.[\d.]+|[\da-f]*:[\da-f:.]*)$/i;
const PREFIX = /^[\da-f:.]+\/\d+$/i;
const PROTOCOL_NAMES = new Map([
    ['ipv6', 'ip'],
    ['0', 'ip'],
    ['6', 'tcp'],
    ['89', 'ospf'],
]);
function takeAddresses(words, family) {
    const all = (1n << BigInt((0,net_prefix/* addressBits */.Dm)(family))) - 1n;
    const word = words.shift() ?? '';
    if (word === 'any')
        return { base: 0n, wildcard: all };
    if (word === 'host' && ADDRESS.test(words[0] ?? ''))
        return { base: toHost(words.shift() ?? '').address, wildcard: 0n };
    if (PREFIX.test(word)) {
        const { address, length } = toSubnet(word).prefix;
        return { base: address, wildcard: all >> BigInt(length) };
    }
    if (!ADDRESS.test(word))
        throw new NotModelled('This kind of access-list entry is not modelled.');
    const wildcard = ADDRESS.test(words[0] ?? '') ? toHost(words.shift() ?? '').address : 0n;
    return { base: toHost(word).address & ~wildcard, wildcard };
}
/** Other named ports are well-known services, which are neither BGP's port nor one that a client picks. */
function portNumber(word = '') {
    return word === 'bgp' ? BGP_PORT : /^\d+$/.test(word) ? Number(word) : 0;
}
function takePorts(words) {
    if (!/^(eq|gt|lt|range)$/.test(words[0] ?? ''))
        return undefined;
    const [operator, first] = words.splice(0, 2);
    if (operator === 'range')
        return [portNumber(first), portNumber(words.shift())];
    if (operator === 'gt')
        return [portNumber(first) + 1, HIGHEST_PORT];
    if (operator === 'lt')
        return [0, portNumber(first) - 1];
    let port = portNumber(first);
    while (/^(\d+|(?!any$|host$|established$|log|dscp$|ttl$|tracked$|time-|prec|frag|ack$|syn$)[a-z-]+)$/.test(words[0] ?? '')) {
        if (portNumber(words.shift()) === BGP_PORT)
            port = BGP_PORT;
    }
    return [port, port];
}
function toPrefixRule(family, [first = '', option]) {
    const base = first === 'any' ? defaultRoute(family) : toSubnet(first).prefix;
    const range = { base, min: base.length, max: option === 'exact-match' ? base.length : (0,net_prefix/* addressBits */.Dm)(family) };
    return { protocol: 'ip', source: takeAddresses([first], family), range };
}
function toRule({ device }, family, text) {
    const words = text
        .toLowerCase()
        .replace(/ log(-input)?( \S+)?$/, '')
        .split(' ');
    const first = words[0] ?? '';
    if (device.dialect === 'frr' && (first === 'any' || PREFIX.test(first)))
        return toPrefixRule(family, words);
    if (first === 'any' || first === 'host' || ADDRESS.test(first) || PREFIX.test(first)) {
        return { protocol: 'ip', source: takeAddresses(words, family), uncertain: words.length > 0 };
    }
    words.shift();
    const source = takeAddresses(words, family);
    const sourcePorts = takePorts(words);
    const destination = takeAddresses(words, family);
    const destinationPorts = takePorts(words);
    const established = words.includes('established');
    const uncertain = words.length > (established ? 1 : 0);
    const protocol = PROTOCOL_NAMES.get(first) ?? first;
    return { protocol, source, sourcePorts, destination, destinationPorts, established, uncertain };
}
function accessList(context, family, name) {
    const { accessLists, dialect } = context.device;
    const step = dialect === 'frr' ? 5 : 10;
    return {
        lists: accessLists,
        key: listKey(family, name),
        step,
        refusesRepeats: (0,configs_dialect/* isCisco */.QX)(dialect),
        parse: (text) => toRule(context, family, text),
    };
}
function addAccessListCommands(grammar) {
    grammar
        .ignore('comments', 'access-list <name> remark\nipv6 access-list <name> remark')
        .ignore('system', 'ip access-list log-update|logging|match-local-traffic|persistent')
        .opens('[no] {ip|ipv6} access-list [standard|extended] <name>', (c, command, ip, name) => listBlock(accessList(c, familyOf(ip), name), command))
        .on('[no] access-list <name> [seq <n>] [{permit|deny} <rest>]', (c, command, name, n, action, text) => editList(accessList(c, 4, name), command, n, action, text))
        .on('[no] ipv6 access-list <name> [seq <n>] {permit|deny} <rest>', (c, command, name, n, action, text) => editList(accessList(c, 6, name), command, n, action, text));
}

;// CONCATENATED MODULE: ./src/configs/sessions/connection.js
function isInside(end) {
    return !('external' in end);
}
function nameOf(end) {
    return isInside(end) ? end.neighbor.device.name : end.external.name;
}

;// CONCATENATED MODULE: ./src/configs/checks/packet-filters.js







const SERVER = [BGP_PORT, BGP_PORT];
const CLIENT = [1025, 65535];
const OSPF_GROUPS = ['224.0.0.5', '224.0.0.6'].map(toHost);
/** Undefined if the rule applies to some such packets and not to others. */
function applies(rule, packet) {
    const address = (masked, host) => !masked || masked.wildcard === (1n << 128n) - 1n || (host && fits(masked, host.address));
    const ports = (wanted, actual) => {
        if (!wanted || !actual || (wanted[0] <= actual[0] && actual[1] <= wanted[1]))
            return true;
        // A rule for a single port is about some service, not about the port that a client happens to pick.
        return wanted[1] < actual[0] || actual[1] < wanted[0] || wanted[0] === wanted[1] ? false : undefined;
    };
    const answers = [
        rule.protocol === 'ip' || rule.protocol === packet.protocol,
        address(rule.source, packet.source),
        address(rule.destination, packet.destination),
        ports(rule.sourcePorts, packet.sourcePorts),
        ports(rule.destinationPorts, packet.destinationPorts),
        !rule.established || packet.isReply === true,
        rule.uncertain ? undefined : true,
    ];
    return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}
/** An undefined or empty list lets everything through. */
function mayBlock({ device, family, value }, packet) {
    const list = device.accessLists.get(listKey(family, value));
    if (!list || list.gaps.length > 0 || list.entries.size === 0)
        return (list?.gaps.length ?? 0) > 0;
    for (const { permit, test } of inOrder(list.entries)) {
        const answer = applies(test, packet);
        if (permit ? answer === true : answer !== false)
            return !permit;
    }
    return true;
}
function filterOn({ device, config }, family, direction) {
    const stated = config.filters.get(`${family} ${direction}`);
    return stated ? [{ ...stated, device, family }] : [];
}
/** The filters at the two ends of a link. A router's own packets pass its outbound filter unchecked on IOS. */
function filtersAcross(from, to, family) {
    const own = to?.device.controlPlaneFilters.get(family);
    return [
        ...(from && from.device.dialect !== 'ios' ? filterOn(from, family, 'out') : []),
        ...(to ? filterOn(to, family, 'in') : []),
        ...(to && own ? [{ ...own, device: to.device, family }] : []),
    ];
}
/** The ports that carry packets between devices, with or without failures. */
function transitPorts({ graph, wiring }) {
    const ports = new Set(graph.edges.map(({ from }) => from));
    for (const device of wiring.devices) {
        for (const { prefix, gateway, port: key } of device.statics.values()) {
            const port = wiring.port(device, key) ?? (gateway && wiring.facing(device, gateway)?.port);
            const far = port && (receivers({ port, gateway }, gateway ?? prefix, wiring) ?? []);
            if (port && far)
                for (const one of [port, ...far, ...(port.wire?.farPort ? [port.wire.farPort] : [])])
                    ports.add(one);
        }
    }
    return ports;
}
function blockers({ near, far, routed }, transit) {
    const family = near.address?.family ?? 6;
    const portOf = (end) => (isInside(end) ? end.port : undefined);
    const onTheWay = (from, to, isReply) => {
        const [sourcePorts, destinationPorts] = isReply ? [SERVER, CLIENT] : [CLIENT, SERVER];
        const packet = {
            protocol: 'tcp',
            source: from.address,
            destination: to.address,
            sourcePorts,
            destinationPorts,
            isReply,
        };
        const between = routed ? transit.filter((filter) => filter.family === family) : [];
        return [...filtersAcross(portOf(from), portOf(to), family), ...between].filter((filter) => mayBlock(filter, packet));
    };
    const attempts = [
        [near, far],
        [far, near],
    ]
        .filter(([client]) => !isInside(client) || !(client.neighbor.peer.range ?? client.neighbor.option('passive')))
        .map(([client, server]) => [...onTheWay(client, server, false), ...onTheWay(server, client, true)]);
    return attempts.some((found) => found.length === 0) ? [] : attempts.flat();
}
/** Packet filters are not modelled, so each must be shown to let BGP and OSPF through. */
function checkPacketFilters(connections, { routing, remarks }) {
    const transit = [...transitPorts(routing)].flatMap((port) => [4, 6].flatMap((family) => [
        ...filterOn(port, family, 'in'),
        ...filterOn(port, family, 'out'),
    ]));
    for (const connection of connections) {
        for (const { line } of blockers(connection, transit)) {
            remarks.unsupported(line, `This filter could block BGP between ${nameOf(connection.near)} and ${nameOf(connection.far)}.`);
        }
    }
    for (const { from, to, gateway } of routing.graph.edges) {
        const source = routing.wiring.sources(from, 4)[0]?.host;
        const packets = [gateway, ...OSPF_GROUPS].map((destination) => ({ protocol: 'ospf', source, destination }));
        for (const filter of filtersAcross(from, to, 4)) {
            if (!packets.some((packet) => mayBlock(filter, packet)))
                continue;
            remarks.unsupported(filter.line, `This filter could block OSPF between ${from.device.name} and ${to.device.name}.`);
        }
    }
}

// EXTERNAL MODULE: ./src/bgp/walk-policies.js
var walk_policies = __webpack_require__(3941);
;// CONCATENATED MODULE: ./src/configs/policies/next-hops.js

function nextHopsSetBy(policies) {
    return new Set((0,walk_policies/* partsOf */.CI)(policies).changes.flatMap((change) => (change.kind === 'next-hop' ? [change.address] : [])));
}

;// CONCATENATED MODULE: ./src/configs/checks/recursion.js





const IBGP_DISTANCE = 200;
/** The underlay is worked out without BGP. This finds where a BGP route could change it after all. */
class Recursion {
    spread;
    reading;
    constructor(spread, reading) {
        this.spread = spread;
        this.reading = reading;
    }
    /** Whether a BGP route for the prefix could push out one of this administrative distance. */
    displaces(device, prefix, distance) {
        if (!device.bgp)
            return false;
        const stated = ownSetting(device.bgp, 'distance', prefix.family);
        const [external = device.vendor.ebgpDistance, internal = IBGP_DISTANCE] = stated?.on
            ? stated.values.filter(Boolean).map(Number)
            : [];
        if (distance < Math.min(external, internal))
            return false;
        return this.spread
            .arrivals(device.name, prefix)
            .some((way) => (way === 'ebgp' ? external : internal) <= distance);
    }
    checkOriginations(device, originated) {
        const { routing, remarks } = this.reading;
        for (const { origination, line, distance } of originated) {
            if (!this.displaces(device, origination.prefix, distance))
                continue;
            remarks.unsupported(line, `A BGP route for ${origination.prefix.text} could displace the route that this line announces, and which one stays depends on timing.`);
        }
        const redistributes = [...(device.bgp?.redistributions.keys() ?? [])].some((key) => /^(4|6|any) static/.test(key));
        for (const { prefix, gateway, port, line } of device.statics.values()) {
            const matters = redistributes || device.bgp?.networks.has(prefix.text) || device.ospf?.redistributions.has('static');
            if (matters && gateway && port === undefined && !routing.wiring.facing(device, gateway))
                this.check(device, gateway, line, 'This next hop');
        }
        const byDefault = device.ospf?.redistributions.get('default');
        const ownDistance = routing.intact.best(device, defaultRoute(4))?.distance ?? Infinity;
        if (byDefault &&
            !byDefault.options.has('always') &&
            this.displaces(device, defaultRoute(4), ownDistance)) {
            remarks.unsupported(byDefault.line, 'An OSPF default route that depends on a BGP route is not modelled.');
        }
    }
    checkLookups(lookups) {
        for (const { neighbor, address, devices } of lookups) {
            for (const device of devices)
                this.check(device, address, neighbor.line, "This neighbour's address", device !== neighbor.device);
        }
    }
    /** Follows each next hop to the routers that receive it unchanged. */
    checkNextHops(built, originated) {
        const onward = (0,collections/* groupBy */.$z)(built.filter(({ session }) => session.internal), ({ session, family }) => `${family} ${session.from}`);
        const followed = new Map();
        const follow = (address, first, isAdjacent) => {
            const host = tryHost(address ?? '');
            if (!host || this.spread.covering(host).length === 0)
                return;
            const done = (0,collections/* remember */.kY)(followed, host.text, () => new Set());
            const pending = new Set(first);
            for (const step of pending) {
                const { session, receiver } = step;
                const { device, line } = receiver.neighbor;
                if (!done.has(device) && !(isAdjacent && first.includes(step))) {
                    done.add(device);
                    this.check(device, host, line, 'The next hop');
                }
                for (const next of onward.get(`${host.family} ${session.to}`) ?? []) {
                    if (next.session.to !== session.from && keepsNextHop(session, next.session))
                        pending.add(next);
                }
            }
        };
        for (const step of built) {
            const { nextHop, routed, importPolicies, exportPolicies } = step.session;
            follow(nextHop?.[step.family], [step], !routed);
            for (const address of nextHopsSetBy([...exportPolicies, ...importPolicies]))
                follow(address, [step], false);
        }
        for (const [{ name }, routes] of originated) {
            for (const address of nextHopsSetBy(routes.flatMap(({ origination }) => origination.policies ?? []))) {
                const first = onward.get(`${address.includes(':') ? 6 : 4} ${name}`) ?? [];
                follow(address, first.filter(({ session }) => !session.nextHopSelf), false);
            }
        }
    }
    check(device, host, line, subject, isTransit = false) {
        const candidates = this.spread.covering(host);
        const { routing, remarks } = this.reading;
        if (candidates.length === 0 || routing.wiring.holders(host).some(({ port }) => port.device === device))
            return;
        const viaDefault = isTransit || resolvesViaDefault(device, host.family);
        const route = routing.intact.lookup(device, host, viaDefault);
        const length = route?.prefix.length ?? (viaDefault ? -1 : 0);
        const rival = candidates.find((prefix) => {
            const distance = prefix.length > length ? Infinity : prefix.length === length ? route?.distance : undefined;
            return distance !== undefined && this.displaces(device, prefix, distance);
        });
        if (!rival)
            return;
        const reason = `${subject}, ${hostText(host)}, could be resolved on ${device.name} by the BGP route for ${rival.text}. Only connected, static and OSPF routes are modelled for that.`;
        remarks.unsupported(line, reason);
    }
}
function keepsNextHop(arrived, leaving) {
    if (!arrived.internal)
        return !leaving.nextHopSelf;
    return Boolean(arrived.fromClient ?? leaving.toClient) && leaving.nextHopSelf !== 'always';
}

;// CONCATENATED MODULE: ./src/configs/policies/by-prefix.js

/** Undefined where the answer depends on more than the prefix. */
function prefixPasses(matches, prefix) {
    const answers = matches.map((match) => answer(match, prefix));
    return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}
function answer(match, prefix) {
    if (match.kind === 'prefix')
        return match.list.find(({ test }) => (0,net_prefix/* inRange */.r4)(test, prefix))?.permit ?? false;
    if (match.kind !== 'any')
        return undefined;
    const answers = match.of.map((alternative) => answer(alternative, prefix));
    return answers.includes(true) ? true : answers.includes(undefined) ? undefined : false;
}
/** False only if the policies deny every route for the prefix, whatever its attributes. */
function mayPermit(policies, prefix) {
    return policies.every(({ clauses }) => {
        for (const { matches, permit } of clauses) {
            const passes = prefixPasses(matches, prefix);
            if (permit ? passes !== false : passes === true)
                return permit;
        }
        return false;
    });
}

;// CONCATENATED MODULE: ./src/configs/checks/sessions.js






const DEFAULT_LISTEN_LIMIT = 100;
const OUTBOUND_FILTERS = ['route-map out', 'prefix-list out', 'filter-list out', 'distribute-list out'];
function hasUsableNextHop({ session, family, sender, receiver }) {
    if (!sender.address || sender.address.family === family)
        return true;
    const ends = [sender, receiver].filter(isInside);
    if (family === 4 && ends.every(({ neighbor }) => neighbor.option('extended-nexthop')))
        return !session.routed;
    const isChosen = ends.every(({ neighbor }) => neighbor.device.dialect === 'frr') && session.nextHop !== undefined;
    return isChosen || nextHopsSetBy([...session.exportPolicies, ...session.importPolicies]).size > 0;
}
function checkLimit({ session, family, receiver }, spread, { remarks }) {
    const limit = receiver.neighbor.option('limit', family);
    const most = Number(limit?.values[0]);
    if (!limit || most === 0 || spread.prefixes.length <= most)
        return;
    const policies = [...session.exportPolicies, ...session.importPolicies];
    const count = spread.prefixes.filter((prefix) => prefix.family === family && mayPermit(policies, prefix) && spread.mayHold(session.from, prefix)).length;
    if (count > most)
        remarks.unsupported(limit.line, `Up to ${count} prefixes could come from ${session.from}, and what happens past the limit is not modelled.`);
}
function checkOptions(built, { remarks }) {
    const { session, sender, receiver } = built;
    const localAs = receiver.neighbor.option('local-as');
    if (localAs && session.internal && receiver.neighbor.shownAs !== receiver.neighbor.bgp.asn) {
        remarks.unsupported(localAs.line, 'A session that local-as turns into iBGP is not modelled.');
    }
    if (!isInside(sender))
        return;
    const { neighbor } = sender;
    if (neighbor.device.dialect === 'ios' && neighbor.peer.parents.has('group')) {
        for (const name of OUTBOUND_FILTERS) {
            const own = ownSetting(neighbor.peer, name, built.family);
            if (own)
                remarks.unsupported(own.line, 'IOS refuses an outbound filter on a member of a peer group.');
        }
    }
    const map = neighbor.option('route-map out', built.family);
    if ((0,configs_dialect/* isCisco */.QX)(neighbor.device.dialect) &&
        map &&
        session.toClient &&
        nextHopsSetBy(session.exportPolicies).size > 0) {
        remarks.unsupported(map.line, 'A reflector that changes only the next hop of reflected routes is not modelled.');
    }
}
function checkListenLimits(built, { remarks }) {
    const dynamic = built.filter(({ receiver }) => receiver.neighbor.peer.range);
    for (const [{ dialect, bgp }, sessions] of (0,collections/* groupBy */.$z)(dynamic, ({ receiver }) => receiver.neighbor.device)) {
        const stated = bgp && ownSetting(bgp, 'listen limit');
        const limit = stated?.on
            ? Number(stated.values[0])
            : dialect === 'frr' || dialect === 'ios'
                ? DEFAULT_LISTEN_LIMIT
                : Infinity;
        const line = (stated ?? sessions[0]?.receiver.neighbor)?.line;
        if (line && new Set(sessions.map(({ sender }) => sender)).size > limit) {
            remarks.unsupported(line, `More than ${limit} neighbours connect to the listen ranges, and which are refused depends on timing.`);
        }
    }
}
/** EOS does not pass on a BGP route that another protocol's route keeps out of its table. */
function checkInactive(built, spread, { routing, remarks }) {
    const senders = built.flatMap(({ session, sender }) => isInside(sender) ? [{ session, device: sender.neighbor.device }] : []);
    for (const [device, leaving] of (0,collections/* groupBy */.$z)(senders, (sender) => sender.device)) {
        const { bgp, name } = device;
        if (device.dialect !== 'eos' || !bgp || ownSetting(bgp, 'advertise-inactive')?.on)
            continue;
        const passing = leaving.filter(({ session }) => !session.internal || session.toClient);
        const inactive = [...routing.localPrefixes(device), ...(device.ospf ? routing.ospfPrefixes : [])].find((prefix) => {
            if (!spread.isKnown(prefix) ||
                spread.originates(name, prefix) ||
                !routing.intact.best(device, prefix))
                return false;
            const ways = spread.arrivals(name, prefix);
            const onward = ways.includes('ebgp') ? leaving : ways.length > 0 ? passing : [];
            return onward.some(({ session }) => !spread.originates(session.to, prefix) && mayPermit(session.exportPolicies, prefix));
        });
        if (!inactive)
            continue;
        remarks.unsupported(bgp.line, `${name} has ${inactive.text} from another protocol too. Without "bgp advertise-inactive" EOS then holds the BGP route back, which is not modelled.`);
    }
}
/** Reports what is modelled alone but not in this combination. */
function checkSessions(built, spread, reading) {
    const families = new Set(spread.prefixes.map(({ family }) => family));
    for (const one of built) {
        checkLimit(one, spread, reading);
        checkOptions(one, reading);
        if (families.has(one.family) && !hasUsableNextHop(one)) {
            const reason = `The next hop of IPv${one.family} routes over a session of the other family is not modelled here.`;
            reading.remarks.unsupported(one.receiver.neighbor.line, reason);
        }
    }
    checkListenLimits(built, reading);
    checkInactive(built, spread, reading);
}

;// CONCATENATED MODULE: ./src/configs/underlay/prefix-index.js


/** A fixed set of prefixes, for finding those that hold an address. */
class PrefixIndex {
    byLength = {
        4: new Map(),
        6: new Map(),
    };
    answers = new Map();
    constructor(prefixes) {
        for (const prefix of prefixes) {
            (0,collections/* remember */.kY)(this.byLength[prefix.family], prefix.length, () => new Map()).set(prefix.address, prefix);
        }
    }
    /** The longest first. */
    covering({ family, address, text }) {
        return (0,collections/* remember */.kY)(this.answers, text, () => [...this.byLength[family]]
            .sort((a, b) => b[0] - a[0])
            .flatMap(([length, prefixes]) => {
            const hostBits = BigInt((0,net_prefix/* addressBits */.Dm)(family) - length);
            return prefixes.get((address >> hostBits) << hostBits) ?? [];
        }));
    }
}

;// CONCATENATED MODULE: ./src/configs/checks/spread.js




/** Where BGP could carry each prefix. It looks only at prefix filters and AS loops, so it errs towards "could". */
class Spread {
    sessions;
    offerings;
    prefixes;
    originators = new Map();
    leaving;
    asns;
    reached = new Map();
    index;
    constructor(routers, sessions, offerings) {
        this.sessions = sessions;
        this.offerings = offerings;
        const known = new Map();
        for (const router of routers) {
            for (const { prefix } of router.originations) {
                known.set(prefix.text, prefix);
                if (this.originators.get(prefix.text)?.at(-1) !== router)
                    (0,collections/* append */.BC)(this.originators, prefix.text, router);
            }
        }
        const defaults = sessions.flatMap(({ defaultRoutes = [] }) => defaultRoutes.map(({ family }) => (0,net_prefix/* prefixOf */.MT)(family, 0n, 0)));
        const offered = offerings.flatMap(({ ranges }) => ranges.map(({ base }) => base));
        for (const prefix of [...defaults, ...offered])
            known.set(prefix.text, prefix);
        this.prefixes = [...known.values()];
        this.index = new PrefixIndex(this.prefixes);
        this.leaving = (0,collections/* groupBy */.$z)(sessions, ({ from }) => from);
        this.asns = new Map(routers.map(({ name, asn }) => [name, asn]));
    }
    /** The BGP prefixes that hold an address, the longest first. */
    covering(host) {
        return this.index.covering(host);
    }
    isKnown(prefix) {
        return this.index.covering(prefix).some(({ text }) => text === prefix.text);
    }
    originates(router, prefix) {
        return this.originators.get(prefix.text)?.some(({ name }) => name === router) ?? false;
    }
    mayHold(name, prefix) {
        const offers = ({ external, ranges }) => external.name === name && ranges.some((range) => (0,net_prefix/* inRange */.r4)(range, prefix));
        return (this.originates(name, prefix) || this.offerings.some(offers) || this.arrivals(name, prefix).length > 0);
    }
    /** How a route for the prefix that began elsewhere could come to the router. */
    arrivals(router, prefix) {
        const originators = this.originators.get(prefix.text) ?? [];
        const hasOthers = prefix.length === 0 || this.offerings.length > 0 || originators.some(({ name }) => name !== router);
        return hasOthers
            ? [...((0,collections/* remember */.kY)(this.reached, prefix.text, () => this.flood(prefix)).get(router) ?? [])]
            : [];
    }
    flood(prefix) {
        const reached = new Map();
        const carries = (session) => session.families.includes(prefix.family) && mayPermit(session.exportPolicies, prefix);
        const onward = (name) => (this.leaving.get(name) ?? []).filter(carries);
        const spreadFrom = (origin, pending) => {
            const seen = new Set([origin]);
            for (const { to, internal, allowOwnAs, importPolicies } of pending) {
                const isLoop = !internal && allowOwnAs === undefined && this.asns.get(to) === this.asns.get(origin);
                if (to === origin || isLoop || !mayPermit(importPolicies, prefix))
                    continue;
                (0,collections/* remember */.kY)(reached, to, () => new Set()).add(internal ? 'ibgp' : 'ebgp');
                if (!seen.has(to))
                    pending.push(...onward(to));
                seen.add(to);
            }
        };
        for (const { name } of this.originators.get(prefix.text) ?? [])
            spreadFrom(name, onward(name));
        for (const { external, ranges } of this.offerings) {
            if (ranges.some((range) => (0,net_prefix/* inRange */.r4)(range, prefix)))
                spreadFrom(external.name, onward(external.name));
        }
        const defaults = prefix.length > 0
            ? []
            : this.sessions.filter(({ defaultRoutes }) => defaultRoutes?.[0]?.family === prefix.family);
        for (const [origin, first] of (0,collections/* groupBy */.$z)(defaults, ({ from }) => from))
            spreadFrom(origin, first);
        return reached;
    }
}

;// CONCATENATED MODULE: ./src/configs/policies/route-maps.js


const DEEPEST_CALL = 10;
/** A policy of one rule, for a filter or an option that is no route-map. */
function singleRule(name, { location }, matches, changes = []) {
    return { name, location, appliedAt: location, clauses: [{ location, matches, permit: true, changes }] };
}
/** Turns one device's route-maps into policies, each fitted to its use. */
class RouteMaps {
    device;
    remarks;
    lists;
    built = new Map();
    calling = [];
    constructor(device, remarks) {
        this.device = device;
        this.remarks = remarks;
        this.lists = new FilterLists(device, remarks);
    }
    /** No policy for an undefined route-map that permits. */
    policies(name, usedAt, use, undefinedPermits = this.device.vendor.undefinedRouteMapPermits) {
        const map = this.device.routeMaps.get(name);
        if (map)
            return [{ ...this.build(name, map, use), appliedAt: usedAt.location }];
        this.lists.warnUndefined('route-map', name, usedAt, undefinedPermits ? 'permits every route' : 'denies every route');
        return undefinedPermits ? [] : [singleRule(`${name} (not defined)`, usedAt, [NEVER])];
    }
    build(name, map, use) {
        const { source } = use;
        const key = [use.place, use.family, use.internal, source?.protocol, source?.port, source?.tag, name].join(' ');
        const known = this.built.get(key);
        if (known)
            return known;
        this.calling.push(name);
        const sequence = [...map.entries.keys()].sort((a, b) => a - b);
        const entries = inOrder(map.entries);
        const setsTag = entries.some(({ actions, continues, call }) => actions.has('tag') && (continues ?? call));
        const fitted = setsTag && source ? { ...use, source: { ...source, tag: undefined } } : use;
        const clauses = entries.map((entry, index) => ({
            ...this.clause(entry, fitted),
            ...this.continuation(entry, index, sequence),
        }));
        this.calling.pop();
        const manner = this.device.dialect === 'frr' ? {} : { permitAfterContinue: true, matchesOriginal: true };
        const policy = { name, location: map.line.location, clauses, ...manner };
        this.built.set(key, policy);
        return policy;
    }
    clause(entry, use) {
        this.remarks.raise(entry.gaps);
        const matches = [...entry.conditions.values()].flatMap((condition) => this.matches(condition, use));
        const changes = [...entry.actions.values()].flatMap((action) => this.changes(action, use));
        // FRR runs them in the order typed; the others delete communities before they add any.
        if (this.device.dialect !== 'frr') {
            changes.sort((a, b) => Number(b.kind === 'delete-communities') - Number(a.kind === 'delete-communities'));
        }
        const call = entry.call && this.called(entry.call, use);
        return { location: entry.line.location, matches, permit: entry.permit, changes, ...(call && { call }) };
    }
    called({ value: name, line }, use) {
        const map = this.device.routeMaps.get(name);
        if (!map)
            this.lists.warnUndefined('route-map', name, line, 'is not called');
        else if (this.calling.includes(name) || this.calling.length > DEEPEST_CALL) {
            this.remarks.unsupported(line, `Calls that form a cycle or go more than ${DEEPEST_CALL} deep are not modelled.`);
        }
        else
            return { ...this.build(name, map, use), appliedAt: line.location };
        return undefined;
    }
    continuation({ continues, permit }, index, sequence) {
        if (!continues)
            return {};
        const { value: target, line } = continues;
        const found = target === 0 ? index + 1 : sequence.findIndex((n) => n >= target);
        const continueAt = found < 0 ? sequence.length : found;
        const isDoubtful = this.device.dialect !== 'frr' && (!permit || (target !== 0 && sequence[found] !== target));
        if (continueAt > index && !isDoubtful)
            return { continueAt };
        this.remarks.unsupported(line, 'Only going on from a permitting entry to a later one that exists is modelled.');
        return {};
    }
    matches({ value: condition, line }, use) {
        const isOnBgp = condition.kind === 'community-list' || condition.kind === 'as-path list';
        if (isOnBgp && use.source && (0,configs_dialect/* isCisco */.QX)(this.device.dialect)) {
            this.remarks.unsupported(line, 'The device may skip this match where it redistributes a route.');
        }
        if (condition.kind === 'attribute')
            return [condition.match];
        if ('values' in condition)
            return this.sourceHolds(condition.kind, condition.values, line, use) ? [] : [NEVER];
        const { kind, names, family, manner } = condition;
        const { dialect, vendor } = this.device;
        const isOnPrefixes = kind === 'prefix-list' || kind === 'access-list';
        if (isOnPrefixes && family !== use.family) {
            if ((0,configs_dialect/* isCisco */.QX)(dialect)) {
                this.remarks.unsupported(line, `What ${vendor.title} makes of this match on IPv${use.family} routes is not modelled.`);
            }
            return [NEVER];
        }
        const each = names.map((name) => this.lists.match(kind, name, use.family, line, manner));
        const needsAll = dialect === 'eos' && kind === 'community-list' && manner !== 'or-results';
        return needsAll || each.length === 1 ? each : [{ kind: 'any', of: each }];
    }
    sourceHolds(kind, values, line, { source }) {
        if (kind === 'source-protocol' && this.device.dialect === 'frr' && (this.device.version ?? 0) < 10) {
            this.remarks.unsupported(line, 'Older versions of FRR apply this match in zebra only, and not in BGP.');
        }
        const actual = kind === 'interface' ? source?.port : kind === 'tag' ? source?.tag : source?.protocol;
        if (actual !== undefined)
            return values.includes(String(actual));
        this.remarks.unsupported(line, `A match on the ${kind} is modelled only where a connected or static route is redistributed.`);
        return false;
    }
    changes({ value: action, line }, use) {
        const { location } = line;
        const { dialect } = this.device;
        const refuse = (reason) => {
            this.remarks.unsupported(line, reason);
            return [];
        };
        switch (action.kind) {
            case 'tag':
                return [];
            case 'metric-type':
                return use.place === 'ospf' ? refuse('Give the metric type on the redistribute line instead.') : [];
            case 'delete-list':
                return [{ kind: 'delete-communities', list: this.lists.deletion(action.name, line), location }];
            case 'add-list':
            case 'replace-list': {
                const kind = action.kind === 'add-list' ? 'add-communities' : 'replace-communities';
                return [{ kind, communities: this.lists.members(action.name, line), location }];
            }
            case 'prepend-last':
                return use.place === 'import' && !use.internal
                    ? [{ kind: 'prepend-sender', count: action.count, location }]
                    : refuse('Prepending the last AS is modelled only on routes that arrive over eBGP.');
            case 'prepend':
                if (!(0,configs_dialect/* isCisco */.QX)(dialect))
                    return [action];
                if (use.place === 'origination')
                    return refuse('Prepending where a route is originated is not modelled.');
                return use.internal && use.place === 'export' ? [] : [action];
            case 'next-hop':
                return action.address.includes(':') === (use.family === 6) ? [action] : [];
            default:
                return [action];
        }
    }
}

// EXTERNAL MODULE: ./src/configs/device-name.js
var device_name = __webpack_require__(3271);
;// CONCATENATED MODULE: ./src/configs/commands/harmless.js
const OTHER_VRFS = 'other VRFs and EVPN';
/** How top-level commands begin that cannot affect the checked routes, by topic. Their blocks go with them. */
const HARMLESS_GLOBAL = {
    'access and AAA': `
    aaa|username|enable|password|login|line|role|tacacs*|radius*|ldap*|privilege|parser|security|user-name
    ssh|telnet|key|crypto|dot1x|exec-timeout|transport|stopbits|session-timeout|access-class|userpassphrase
    ip ssh|http|scp|ftp|tftp|telnet|rcmd|finger|tacacs|radius|admission|auth-proxy|ips
    ip sftp|identd|security|audit
    secure|epm|device-tracking|device-sensor|port-security|rpki|remote-management|cvx
    management|nxapi|restconf|netconf*|gnxi|grpc|xml|cts|access-session|authentication|fips`,
    'monitoring and time': `
    ntp|clock|ptp|sntp|log|logging|snmp*|rmon|sflow|flow|monitor|telemetry|agentx|debug|archive|call-home
    callhome|event-monitor|queue-monitor|sampler|exception|diagnostic|load-interval|icam|track|lldp|cdp
    ip sla|flow*|accounting*|nbar
    bfd|bfd-template|ptm-enable|email|dump|ngoam|vmtracer|alarm*|facility-alarm|network-clock*|et-analytics
    ethernet cfm|lmi|oam
    router bfd`,
    system: `
    boot*|service|license|platform|hardware|redundancy|vdc|copp|system|transceiver|daemon|alias|cli|terminal
    memory*|scheduler|multilink|subscriber|mmi|cts|file|errdisable|power|environment|poe|agent|prompt|banner
    domainname|switch|module|card|stack*|install|feature-set|voice*|gatekeeper|mgcp|dial-peer|cns|vstack|setup
    write|copy|building|config-register|resource|dns|zebra|fpm|schedule|process|iox|macro
    wsma|pnp|app-hosting|bsd-client|service-routing|mediatrace|sdm|hw-module|controller|fex|mcs
    ip domain*|name-server|host|dns|dhcp|bootp|cef|icmp|tcp|source-route|subnet-zero|classless|forward-protocol
    ip gratuitous-arps|options|hardware|load-sharing|software|default-gateway|arp|adjacency|source
    ipv6 cef|dhcp|icmp|neighbor|nd|host|hardware|source-route|hop-limit|switch-packets
    ip fib|spd|wccp
    ip routing protocol purge
    ipv6 spd|router-id
    bgp route-map delay-timer
    bgp send-extra-data|input-queue-limit|output-queue-limit|session-dscp|update-delay|suppress-fib-pending|graceful-restart*
    arp|dhcp|energywise|warm-reboot|virtual-service|slot|poap|isdn|sccp|ccm-manager|allow-external-route-update`,
    'layer 2 and QoS': `
    vlan|spanning-tree|vtp|mac|mac-address-table|mlag|vpc|lacp|port-channel|udld|cfs|switchport|link|storm-control
    class-map|policy-map|qos|mls|table-map|priority-flow-control|port-profile|object-group|time-range|fhrp
    load-balance|l2-protocol|mac-list|match-list|tap|fcoe|vsan|parameter-map
    auto qos
    ip nat|virtual-router|device|inspect
    ipv6 virtual-router`,
    multicast: `
    ip|ipv6 pim|igmp|mld|msdp|mroute|multicast*|mfib
    router multicast|pim*|igmp|msdp`,
    [OTHER_VRFS]: `
    evpn|nv|fabric|l2vpn
    router l2-vpn
    ip address virtual source-nat
    ip|ipv6 routing|unicast-routing [ipv6 interfaces] vrf
    ip|bgp extcommunity-list|large-community-list`,
    // They stand between the routing table and the hardware, and BGP does not look there.
    forwarding: `
    nexthop-group|pbr-map|mpls|segment-routing`,
};
const HARMLESS_ON_INTERFACE = `
  description|desc|alias|duplex|negotiation|negotiate|media-type|mdix|fec|error-correction|flowcontrol|link*|keepalive
  carrier-delay|load-interval|logging|snmp|cdp|lldp|lacp|udld|mop|clock|serial|hold-queue|delay|multicast|transceiver
  spanning-tree|storm-control|mlag|vpc|mac|mac-address|arp|autostate|medium|l2|l2-protocol|dot1x|authentication
  service-policy|qos|mls|priority*|tx-queue|fair-queue|random-detect|auto|srr-queue|power|poe|sflow|ptp|ntp|bfd
  mpls|standby|vrrp|hsrp|glbp|evpn|vxlan|fabric|port-channel|switchport|mtu|bandwidth|speed|buffer-boost|beacon|management
  ip|ipv6 redirects|unreachables|proxy-arp|local-proxy-arp|directed-broadcast|helper-address|dhcp|route-cache|arp
  ip|ipv6 mroute-cache|pim|igmp|mld|flow|nat|virtual-reassembly|tcp|verify|virtual-router|accounting|nbar|mask-reply
  ip|ipv6 nd|forward|mtu|port-unreachable|cef|split-horizon|policy
  ip|ipv6 multicast|load-sharing|sticky-arp|rsvp|wccp|information-reply|gratuitous-arps
  pim|flow|dampening|full-duplex|half-duplex|ptm-enable|shape|traffic-shape|rate-limit|max-reserved-bandwidth
  queue-monitor|dcbx|tcp|crc|errdisable|sync-e|port-type
  ethernet oam|cfm|lmi
`;
const HARMLESS_IN_BGP = `
  timers|maximum-paths|graceful-restart*|log-neighbor-changes|coalesce-time|update-delay|read-quanta|write-quanta
  nexthop trigger-delay
  event-history|reconnect-interval|dampening|dampen-igp-metric|fast-external-fallover|enforce-first-as|rd|neighbor-down
  update wait-install|wait-for-convergence
  route-target export
  suppress-fib-pending|disable-policy-batching|flush-routes|wait-igp-convergence|ucmp
  export vpn
  rt|label|nexthop vpn export
  advertise l2vpn evpn
  bgp redistribute-internal|host-routes|upgrade-cli
  bgp max-med on-startup
  bgp log-neighbor-changes|deterministic-med|graceful-restart*|long-lived-graceful-restart|dampening|scan-time
  bgp fast-external-fa*|update-delay|suppress-fib-pending|suppress-duplicates|hard-administrative-reset|transport
  bgp enforce-first-as|convergence|minimum-holdtime|tcp-keepalive|fast-convergence|refresh|sso|update-group|slow-peer
  bgp reject-as-sets|regexp|conditional-advertisement|dmzlink-bw|aggregate-timer
  bgp nexthop trigger
  bgp default show-hostname|show-nexthop-hostname|subgroup-pkt-queue-max|software-version-capability|l2vpn-evpn
  bgp default dynamic-capability|route-target|link-local-capability
  bgp bestpath compare-routerid|peer-type|bandwidth|d-path|ecmp-fast
  bgp bestpath as-path multipath-relax
  bgp bestpath tie-break router-id
  bgp additional-paths install
  bestpath compare-routerid
  bestpath as-path multipath-relax
  additional-paths install
`;
const HARMLESS_ON_NEIGHBOR = `
  description|timers|advertisement-interval|bfd|soft-reconfiguration|graceful-restart*|log-neighbor-changes
  capability dynamic|route-refresh|software-version|fqdn|suppress|orf
  bmp-activate*|monitoring|disable-link-bw-encoding-ieee|extended-optional-parameters
  enforce-first-as|tcp-mss|version|ha-mode|dynamic-capability|low-memory|dscp|solo
  fall-over bfd
  rib-in|idle-restart-timer|out-delay|link-bandwidth|dmzlink-bw|slow-peer
  transport path-mtu-discovery|pmtud
`;
const HARMLESS_IN_OSPF = `
  log-adjacency-changes|timers|max-lsa|maximum-paths|bfd|graceful-restart*|nsf|nsr|ispf|refresh|write-multiplier
  mpls ldp
  name-lookup|proactive-arp|compatible|rfc1583compatibility
  ospf abr-type|opaque-lsa|rfc1583compatibility|write-multiplier
  capability opaque|lls|transit
  mpls-te|router-info|queue-depth|flush-routes
  mpls traffic-eng
  ospf send-extra-data
`;

;// CONCATENATED MODULE: ./src/configs/commands/neighbor-options.js





/** Options that hold a value even when it is left out. */
const VALUED = new Set(['default-originate', 'allowas-in', 'multihop', 'password', 'update-source']);
/** `no` turns a flag off over what is inherited. It only forgets a value, except on EOS. */
function store({ device, peer }, { line, negation }, scope, name, values) {
    const overrides = device.dialect === 'eos' || (!VALUED.has(name) && values.every((value) => value === ''));
    const forgets = negation === 'default' || (negation && !overrides);
    putSetting(peer, scope, name, forgets ? undefined : { on: !negation, values, line });
}
function ofSession(name) {
    return (c, command, ...values) => store(c, command, 'any', name, values);
}
function ofFamily(name) {
    return (c, command, ...values) => store(c, command, c.scope, name, values);
}
function inherit({ peer }, { line, negation }, key, name, scope, rank) {
    context_assign(peer.parents, key, negation, () => ({ name, scope, rank, line }));
}
function joinGroup(c, command, name) {
    inherit(c, command, 'group', name, 'any', Infinity);
}
function setRemoteAs(c, command, text) {
    const word = text.toLowerCase();
    ofSession('remote-as')(c, command, /^(external|internal|auto)$/.test(word) ? word : String(toAsn(text)));
}
/** `interface`, then a peer group, an AS or a peer filter in any order. */
function setInterface(c, command, v6only, rest) {
    if (v6only !== '')
        ofSession('v6only')(c, command);
    const words = rest.split(' ').filter(Boolean);
    for (let [key, value] = words.splice(0, 2); key !== undefined; [key, value] = words.splice(0, 2)) {
        if (value !== undefined && key === 'peer-group')
            joinGroup(c, command, value);
        else if (value !== undefined && key === 'remote-as')
            setRemoteAs(c, command, value);
        else if (value !== undefined && key === 'peer-filter')
            ofSession('peer-filter')(c, command, value);
        else
            throw new NotModelled('An option on this line is not modelled.');
    }
}
function setSendCommunity(c, command, kinds) {
    if (/^(add|remove)\b/i.test(kinds))
        throw new NotModelled('List the kinds of community to send instead.');
    if (kinds === '' || /\b(standard|both|all)\b/.test(kinds))
        ofFamily('send-community')(c, command);
}
function setFilter(c, command, kind, name, direction) {
    ofFamily(`${kind} ${direction}`.toLowerCase())(c, command, name || '-');
}
/** For `additional-paths send receive`, which sets two options. */
function eachDirection(setter) {
    return (c, command, ...directions) => {
        for (const direction of directions.filter(Boolean))
            setter(`paths ${direction}`)(c, command);
    };
}
/** The options of a neighbour, a peer group or a template: what follows `neighbor NAME`, or a line of its block. */
const NEIGHBOR_OPTIONS = new Grammar()
    .on('[no] remote-as <name>', setRemoteAs)
    .on('[no] peer-group <name>', joinGroup)
    .on('[no] peer group <name>', joinGroup)
    .on('interface [{v6only}] [<rest>]', setInterface)
    .on('[no] inherit {peer|peer-session} <name>', (c, command, kind, name) => inherit(c, command, kind, `${kind} ${name}`, 'any', kind === 'peer' ? Infinity : 0))
    .on('[no] inherit peer-policy <name> [<n>]', (c, command, name, n) => {
    // The highest sequence number has the last word on IOS, and the lowest on NX-OS.
    const rank = Number(n) * (c.device.dialect === 'ios' ? -1 : 1);
    inherit(c, command, `${c.scope} ${name}`, `peer-policy ${name}`, c.scope, rank);
})
    .on('[no] shutdown [message] ...', (c, command) => {
    if (/ (rtt|graceful)\b/.test(command.text) && !/ message /.test(command.text)) {
        throw new NotModelled('A conditional shutdown is not modelled.');
    }
    ofSession('shutdown')(c, command);
})
    .on('[no] update-source [<rest>]', ofSession('update-source'))
    .on('[no] ebgp-multihop [<n>]', ofSession('multihop'))
    .on('[no] ttl-security hops <n>', ofSession('ttl-security'))
    .on('[no] ttl maximum-hops <n>', (c, command, n) => ofSession('ttl-security')(c, command, String(Number(n) + 1)))
    .on('[no] disable-connected-check|enforce-multihop', ofSession('unconnected'))
    .on('[no] passive', ofSession('passive'))
    .on('[no] transport connection-mode passive', ofSession('passive'))
    .on('[no] password [{0|3|5|6|7|8a}] [<rest>]', ofSession('password'))
    .on('[no] capability extended-nexthop', ofSession('extended-nexthop'))
    .on('[no] next-hop address-family ipv6 originate', ofSession('extended-nexthop'))
    .on('[no] local-as <asn> [{no-prepend}] [{replace-as}]', (c, command, asn, ...flags) => ofSession('local-as')(c, command, String(toAsn(asn)), ...flags))
    .on('[no] sender-as-path-loop-detection', ofSession('loop-detection'))
    .on('[no] activate', ofFamily('activate'))
    .on('[no] {route-map|prefix-list|filter-list|distribute-list} [<name>] {in|out}', setFilter)
    .on('[no] send-community [<rest>]', setSendCommunity)
    .on('[no] next-hop-self [{force|all}]', ofFamily('next-hop-self'))
    .on('[no] route-reflector-client', ofFamily('client'))
    .on('[no] allowas-in [{origin}] [<n>]', ofFamily('allowas-in'))
    .on('[no] disable-peer-as-check', ofFamily('no-peer-as-check'))
    .on('[no] weight [<n>]', (c, command, n) => ofFamily('weight')(c, command, String(command.negation ? 0 : toNumber(n, 65535))))
    .on('[no] default-originate [route-map <name>] [{always}]', ofFamily('default-originate'))
    .on('[no] maximum-prefix|maximum-routes|maximum-accepted-routes <n> [<rest>]', (c, command, n, rest) => ofFamily('limit')(c, command, /warning-only/.test(rest) ? '0' : n))
    .on('[no] addpath-tx-all-paths', ofFamily('all paths'))
    .on('[no] advertise additional-paths all', ofFamily('all paths'))
    .on('[no] additional-paths send any', ofFamily('all paths'))
    .on('[no] additional-paths {send|receive} [{receive}]', eachDirection(ofFamily))
    .on('[no] disable-addpath-rx', ofFamily('single path'))
    .on('[no] additional-paths disable', ofFamily('single path'))
    .on('[no] fall-over', () => undefined)
    .ignore('BGP tuning', HARMLESS_ON_NEIGHBOR)
    .refuse('Rewriting the ASNs in a path is not modelled.', 'as-override|remove-private-as ...')
    .refuse('Passing on a next hop over eBGP is not modelled.', 'next-hop-unchanged|attribute-unchanged ...')
    .refuse('Conditional advertisement is not modelled.', 'advertise-map|unsuppress-map ...');

;// CONCATENATED MODULE: ./src/configs/commands/neighbors.js






const neighbors_ADDRESS = /^(\d+\.\d+\.[\d.]+|[\da-f]*:[\da-f:.]*)$/i;
const neighbors_PREFIX = /^[\da-f:.]+\/\d+$/i;
function scopeOf({ device, family }) {
    return family ?? device.vendor.bareScope;
}
function newPeer({ device, bgp }, name, line, place = {}) {
    const byDefault = (family) => ownSetting(bgp, `default ipv${family}-unicast`)?.on ?? (family === 4 && device.vendor.activatesIpv4);
    const bornActive = [4, 6].filter(byDefault);
    return { name, line, bornActive, settings: new Map(), parents: new Map(), gaps: [], ...place };
}
function groupNamed(c, name, line, isDeclared = false) {
    return (0,collections/* remember */.kY)(c.bgp.groups, name, () => newPeer(c, name, line, { isDeclared }));
}
function peerOnPort(c, port, line) {
    return (0,collections/* remember */.kY)(c.bgp.peers, port, () => newPeer(c, port, line, { port }));
}
/** A neighbour by address, range or interface, or else a peer group. */
function peerNamed(c, word, line, isPort) {
    if (neighbors_ADDRESS.test(word)) {
        const host = toHost(word);
        const name = hostText(host);
        return (0,collections/* remember */.kY)(c.bgp.peers, name, () => newPeer(c, name, line, { host }));
    }
    if (neighbors_PREFIX.test(word)) {
        const range = toSubnet(word).prefix;
        return (0,collections/* remember */.kY)(c.bgp.peers, range.text, () => newPeer(c, range.text, line, { range }));
    }
    if (/[%{}$<]/.test(word))
        throw new NotModelled('This way of naming a neighbour is not modelled.');
    return isPort
        ? peerOnPort(c, portKey(word, c.device.dialect), line)
        : (c.bgp.peers.get(word) ?? groupNamed(c, word, line));
}
function applyOption(c, peer, command) {
    const scope = scopeOf(c);
    try {
        const outcome = NEIGHBOR_OPTIONS.apply({ device: c.device, peer, scope }, command);
        // Options are off until they are turned on, so a `no` matters only if it undoes one that was not modelled.
        if (!outcome &&
            !(command.negation && /^(remove-private-as|as-override|next-hop-unchanged)/i.test(command.text))) {
            throw new NotModelled('This neighbour option is not known, and it could affect routing.');
        }
        if (outcome?.harmless !== undefined)
            c.remarks.ignore(outcome.harmless);
    }
    catch (error) {
        if (!(error instanceof NotModelled))
            throw error;
        // Outside an address family, an unknown option could be one of the whole session.
        peer.gaps.push({ line: command.line, reason: error.message, scope: c.family ?? 'any' });
    }
}
/** An NX-OS neighbour, or a template. Its address families are blocks of their own, which activate it. */
function peerBlock(c, peer, closer) {
    const hasFamilies = c.device.dialect === 'nxos' && c.family === undefined;
    const scope = c.family ?? 'any';
    const apply = (command) => {
        const [, name, kind = ''] = /^address-family (\S+) ?(.*)$/i.exec(command.text) ?? [];
        if (name === undefined)
            return NEIGHBOR_OPTIONS.apply({ device: c.device, peer, scope }, command);
        if (!hasFamilies)
            return undefined;
        const family = /^ipv[46]$/i.test(name) && kind.toLowerCase() === 'unicast' ? familyOf(name) : 'other';
        putSetting(peer, family, 'activate', {
            on: !command.negation,
            values: [],
            line: command.line,
        });
        return command.negation ? {} : { opens: peerBlock({ ...c, family }, peer) };
    };
    return { apply, reject: (line, reason) => peer.gaps.push({ line, reason, scope }), closer };
}
/** FRR and IOS drop the options that come before the line that creates a neighbour. */
function refuseEarlyOptions({ device: { dialect } }, peer) {
    const exists = !peer.host || peer.parents.size > 0 || ownSetting(peer, 'remote-as');
    if (exists || dialect === 'eos' || dialect === 'nxos')
        return;
    const reason = 'The device refuses this line, as the neighbour\'s "remote-as" or peer group comes later.';
    for (const line of settingLines(peer))
        peer.gaps.push({ line, reason, scope: 'any' });
}
function readNeighbor(c, command, word, rest) {
    const { line, negation } = command;
    const { device, bgp } = c;
    const peer = peerNamed(c, word, line, device.dialect === 'nxos' || /^interface( |$)/.test(rest));
    const definesGroup = /^peer[ -]group$/i.test(rest);
    const isEssential = /^(remote-as|peer-group )/i.test(rest) && device.dialect !== 'eos';
    if (negation && (rest === '' || definesGroup || isEssential)) {
        bgp.peers.delete(peer.name);
        bgp.groups.delete(peer.name);
        return undefined;
    }
    if (!negation && /^(remote-as|peer-group|inherit peer-session) /i.test(rest))
        refuseEarlyOptions(c, peer);
    if (definesGroup)
        peer.isDeclared = true;
    else if (rest !== '')
        applyOption(c, peer, { ...command, text: rest });
    // Older IOS activates a member by naming its group inside the address family.
    if (c.family !== undefined && /^peer-group \S/.test(rest))
        applyOption(c, peer, { ...command, text: 'activate' });
    return device.dialect === 'nxos' ? peerBlock(c, peer) : undefined;
}
/** EOS: `neighbor interface Et1-4 peer-group G remote-as N`. */
function readPortNeighbors(c, command, list, rest) {
    const ports = expandPorts(list, c.device.dialect);
    if (!ports)
        throw new NotModelled('This way of naming interfaces is not modelled.');
    for (const port of ports) {
        applyOption(c, peerOnPort(c, port, command.line), { ...command, text: `interface v6only ${rest}` });
    }
}
function readListenRange(c, command, text, rest) {
    const peer = peerNamed(c, text, command.line, false);
    if (command.negation)
        c.bgp.peers.delete(peer.name);
    else
        applyOption(c, peer, { ...command, text: `interface ${rest}` });
}

;// CONCATENATED MODULE: ./src/configs/commands/bgp.js







function bgp_store(name, where) {
    return (c, { line, negation }, ...values) => putSetting(c.bgp, where(c), name, negation === 'default' ? undefined : { on: !negation, values, line });
}
function ofRouter(name) {
    return bgp_store(name, ({ family }) => (family === 'other' ? 'other' : 'any'));
}
function bgp_ofFamily(name) {
    return bgp_store(name, scopeOf);
}
function numeric(name, parse) {
    return (c, command, text) => ofRouter(name)(c, command, command.negation ? '' : String(parse(text)));
}
function setStatement(statements, { family }, { line, negation }, prefix, options) {
    if (family === 'other')
        return;
    if (family !== undefined && family !== prefix.family)
        throw new BadValue(`This address family takes IPv${family} prefixes.`);
    context_assign(statements, prefix.text, negation, () => ({ prefix, line, options }));
}
function bgp_network(c, command, text, mask, rest) {
    const prefix = mask === '' && !text.includes('/')
        ? classfulPrefix(toHost(text))
        : toNetwork(c.device.dialect, text, mask);
    setStatement(c.bgp.networks, c, command, prefix, toOptions(rest, 'route-map label-index'));
}
function aggregate(c, command, text, mask, rest) {
    if (/\bas-set\b/.test(rest))
        throw new NotModelled('An aggregate with an AS set is not modelled.');
    const options = toOptions(rest, 'route-map attribute-map origin', 'summary-only advertise-only');
    setStatement(c.bgp.aggregates, c, command, toSubnet(text, mask).prefix, options);
}
function redistribute(c, command, source, rest) {
    const protocol = /^static/i.test(source) ? 'static' : /^ospf/i.test(source) ? 'ospf' : 'connected';
    const ospfOptions = rest
        .replace(/^(?!metric|route-map|match)/, 'process ')
        .replace(/^process $/, '')
        .replace('external 1 external 2', 'external');
    const options = protocol === 'ospf'
        ? toOptions(ospfOptions, 'process route-map metric', 'match internal external')
        : toOptions(rest, 'route-map metric');
    numberOption(options, 'metric');
    assignRedistribution(c.bgp.redistributions, `${scopeOf(c)} ${protocol}`, command, c.device, options);
}
/** Commands that stand in an address family, or directly under `router bgp`. */
function familyCommands() {
    return new Grammar()
        .on('[no] neighbor default send-community [standard] [extended] [large]', (c, command) => {
        if (!/community (extended|large)/.test(command.text))
            bgp_ofFamily('send-community')(c, command);
    })
        .refuse('Defaults for all neighbours are not modelled.', 'neighbor default ...')
        .on('neighbor interface <name> <rest>', readPortNeighbors)
        .opens('[no] neighbor|nei|neigh <name> [<rest>]', readNeighbor)
        .on('[no] network <prefix> [<rest>]', (c, command, text, rest) => bgp_network(c, command, text, '', rest))
        .on('[no] network <ip> [mask <ip>] [<rest>]', bgp_network)
        .on('[no] aggregate-address <prefix> [<rest>]', (c, command, text, rest) => aggregate(c, command, text, '', rest))
        .on('[no] aggregate-address <ip> <ip> [<rest>]', aggregate)
        .on('[no] redistribute {connected|direct|static|ospf} [<rest>]', redistribute)
        .on('[no] default-information originate', bgp_ofFamily('default-information'))
        .on('[no] table-map <name> [filter]', (c, { line, negation }, value) => {
        // A block of another VRF is read into a process of its own.
        if (c.bgp !== c.device.bgp || c.family === 'other')
            return;
        context_assign(c.device.tableFilters, `table-map ${scopeOf(c)}`, negation, () => ({ value, line }));
    })
        .on('client-to-client reflection', () => undefined)
        .on('[no] default-metric <n>', bgp_ofFamily('default-metric'))
        .on('[no] distance [bgp] <n> [<n> <n>]', bgp_ofFamily('distance'))
        .on('[no] bgp additional-paths select all', bgp_ofFamily('select all'))
        .on('[no] bgp additional-paths send any', bgp_ofFamily('all paths'))
        .on('[no] bgp|additional-paths [additional-paths] {send|receive} [{receive}]', eachDirection(bgp_ofFamily))
        .on('[no] bgp missing-policy direction {in|out} action {permit|deny}', (c, command, direction, action) => bgp_ofFamily(`missing-policy ${direction}`)(c, command, action))
        .on('[no] bgp advertise-inactive', ofRouter('advertise-inactive'))
        .on('[no] auto-summary|synchronization', (_, { negation }) => {
        if (!negation)
            throw new NotModelled('This classful behaviour is not modelled.');
    })
        .ignore('BGP tuning', HARMLESS_IN_BGP)
        .refuse('Leaking routes from another VRF into the default one is not modelled.', 'import ...', 'route-target import|both ...')
        .refuse('Only connected, static and OSPF routes are modelled as sources for BGP.', 'redistribute ...');
}
const FAMILY = familyCommands();
/** Its commands are read into a process that nothing looks at, so that none is taken for the default VRF's. */
function ignoredBlock(grammar, c, closer) {
    const ignored = (mode) => ({
        apply: (command) => {
            const outcome = mode.apply(command);
            return outcome && { opens: outcome.opens && ignored(outcome.opens) };
        },
        reject: () => undefined,
        ignoredAs: OTHER_VRFS,
        closer: mode.closer,
    });
    return ignored(block(grammar, c, closer));
}
function inOtherVrf(c) {
    return { ...c, bgp: newProcess(c.bgp.asn, c.bgp.line) };
}
function openFamily(c, { line }, name, rest) {
    const closer = 'exit-address-family';
    if (/\bvrf /.test(rest))
        return ignoredBlock(FAMILY, { ...inOtherVrf(c), family: 'other' }, closer);
    const isIp = /^ipv[46]$/i.test(name);
    if (isIp && /^labeled-unicast/i.test(rest)) {
        c.remarks.unsupported(line, 'Labelled unicast shares the unicast table, and is not modelled.');
    }
    const family = isIp && /^(unicast)?$/i.test(rest) ? familyOf(name) : 'other';
    const mode = (family === 'other' ? ignoredBlock : block)(FAMILY, { ...c, family }, closer);
    // On NX-OS a neighbour is a block beside the address families, not inside one.
    if (c.device.dialect !== 'nxos')
        return mode;
    return {
        ...mode,
        apply: (command) => (/^neighbor /i.test(command.text) ? undefined : mode.apply(command)),
    };
}
const ROUTER = familyCommands()
    .opens('address-family <name> [<rest>]', openFamily)
    .opens('vlan|vlan-aware-bundle|vpws <name>', () => skippedBlock(OTHER_VRFS))
    .opens('bmp|bmp-server|monitoring ...', () => skippedBlock('monitoring and time'))
    .opens('template {peer|peer-session|peer-policy} <name>', (c, { line }, kind, name) => peerBlock(c, groupNamed(c, `${kind} ${name}`, line, true), `exit-${kind}`))
    .on('[no] bgp listen range <prefix> <rest>', readListenRange)
    .on('[no] bgp listen limit <n>', numeric('listen limit', toNumber))
    .on('[no] dynamic peer max <n>', numeric('listen limit', toNumber))
    .on('[no] [bgp] router-id [<ip>]', numeric('router-id', toId))
    .on('[no] [bgp] cluster-id [<name>]', numeric('cluster-id', toId))
    .on('[no] bgp default local-preference [<n>]', numeric('local-preference', toNumber))
    .on('[no] bgp default ipv4-unicast', ofRouter('default ipv4-unicast'))
    .on('[no] bgp default ipv6-unicast', ofRouter('default ipv6-unicast'))
    .on('[no] bgp default ipv4-unicast transport ipv6', ofRouter('ipv4 over ipv6'))
    .on('[no] bgp|bestpath always-compare-med', ofRouter('always-compare-med'))
    .on('[no] bgp ebgp-requires-policy|safe-ebgp-policy', ofRouter('requires-policy'))
    .on('[no] bgp network import-check [exact]', ofRouter('import-check'))
    .on('[no] bgp disable-ebgp-connected-route-check', ofRouter('unconnected'))
    .on('[no] bgp route-reflector allow-outbound-policy', ofRouter('changes-reflected'))
    .on('[no] bgp route-reflector preserve-attributes [always]', ofRouter('preserves-reflected'))
    .on('[no] bgp asnotation dot', ofRouter('asdot'))
    .on('[no] bgp asn notation asdot', ofRouter('asdot'))
    .on('bgp asn notation asplain', () => undefined)
    .on('bgp client-to-client reflection', () => undefined)
    .on('[no] [bgp] shutdown [message ...]', ofRouter('shutdown'))
    .refuse('Confederations are not modelled.', '[bgp] confederation ...')
    .refuse('This change to best-path selection is not modelled.', '[bgp] bestpath ...');
const VRFS = new Grammar().opens('vrf <name>', (c, _, name) => name === 'default' ? block(ROUTER, c) : ignoredBlock(ROUTER, inOtherVrf(c)));
function openBgp(context, command, ...[asnText = '', kind = '', vrf = '', notation = '']) {
    const { device } = context;
    const fresh = newProcess(toAsn(asnText), command.line);
    if (kind !== '' && vrf !== 'default')
        return ignoredBlock(ROUTER, { ...context, bgp: fresh });
    device.bgp ??= fresh;
    if (device.bgp.asn !== fresh.asn)
        throw new BadValue(`This device already runs BGP as AS ${device.bgp.asn}.`);
    const inside = { ...context, bgp: device.bgp };
    if (notation.startsWith('dot'))
        ofRouter('asdot')(inside, command);
    const router = block(ROUTER, inside);
    // On FRR, `vrf NAME` leaves `router bgp` for a block at the top level.
    if (device.dialect === 'frr')
        return router;
    return { ...router, apply: (next) => VRFS.apply(inside, next) ?? router.apply(next) };
}

;// CONCATENATED MODULE: ./src/configs/commands/interfaces.js






function newInterface(key, line) {
    return { key, line, addresses: [], numbers: new Map(), filters: new Map(), ospf: new Map(), gaps: [] };
}
function setAddress({ device, port }, command, text, mask, rest) {
    if (!/^(secondary ?)?(tag \d+|label \S+|anycast)?$/i.test(rest)) {
        throw new NotModelled('An option of this address is not modelled.');
    }
    const secondary = /^secondary/i.test(rest);
    const tag = toNumber(/tag (\d+)/i.exec(rest)?.[1] ?? '0');
    const address = { ...toSubnet(text, mask), line: command.line, secondary, tag };
    if (address.host.text.startsWith('fe80:'))
        return void (port.hasIpv6 = !command.negation);
    // Linux adds every address; the others hold one primary IPv4 address.
    const replaces = device.dialect !== 'frr' && address.host.family === 4 && !secondary && !command.negation;
    const isGone = ({ host, secondary: isSecondary }) => host.address === address.host.address || (replaces && host.family === 4 && !isSecondary);
    if (port.addresses.some(isGone))
        port.addresses = port.addresses.filter((old) => !isGone(old));
    if (replaces)
        port.addresses.unshift(address);
    else if (!command.negation)
        port.addresses.push(address);
}
function setIpv6({ port }, { negation }) {
    port.hasIpv6 = !negation;
}
function setVrf({ port }, { negation }, name) {
    port.inOtherVrf = !negation && name !== 'default';
}
function setNumber({ port }, { negation }, key, value) {
    context_assign(port.numbers, key, negation, () => value);
}
function setOspf({ port }, { line, negation }, key, value = '') {
    context_assign(port.ospf, key.toLowerCase(), negation, () => ({ value: value.toLowerCase(), line }));
}
function setArea(context, command, process, area) {
    setOspf(context, command, 'process', process);
    setOspf(context, command, 'area', String(toId(area || '0')));
}
const INTERFACE = new Grammar()
    .on('[no] shutdown|shut', ({ port }, { line, negation }) => {
    port.shutdown = negation === 'default' ? undefined : { value: !negation, line };
})
    .on('[no] switchport', ({ port }, { negation }) => (port.switchport = negation !== 'no'))
    .on('[no] ip|ipv6 address|addr|add [virtual] <prefix> [<rest>]', (c, command, text, rest) => setAddress(c, command, text, '', rest))
    .on('[no] ip address|addr|add <ip> <ip> [<rest>]', setAddress)
    .on('[no] {ip|ipv6} address', ({ port }, { negation }, keyword) => {
    if (!negation)
        throw new NotModelled('This address is incomplete.');
    port.addresses = port.addresses.filter(({ host }) => host.family !== familyOf(keyword));
})
    .on('[no] ipv6 address <ip> link-local', setIpv6)
    .on('[no] ipv6 address use-link-local-only', setIpv6)
    .on('[no] ipv6 enable|link-local ...', setIpv6)
    .refuse('An address that is assigned at run time is not modelled.', 'ip|ipv6 address dhcp|negotiated|auto* ...')
    .on('ip [address] unnumbered <rest>', ({ device, port }, _, name) => {
    port.borrows = portKey(name, device.dialect);
})
    .on('[no] vrf [member|forwarding] <name>', setVrf)
    .on('[no] ip vrf forwarding <name>', setVrf)
    .on('channel-group <n> ...', ({ port }, _, n) => (port.bundle = `port-channel${Number(n)}`))
    .on('[no] encapsulation dot1q [vlan] <n> [native]', (c, command, n) => setNumber(c, command, 'dot1q', Number(n)))
    .on('[no] mtu <n>', (c, command, n) => setNumber(c, command, 'mtu', Number(n)))
    .on('[no] ip mtu <n>', (c, command, n) => setNumber(c, command, 'ip mtu', Number(n)))
    .on('[no] speed <n>', (c, command, n) => setNumber(c, command, 'speed', Number(n)))
    .on('[no] bandwidth <n>', (c, command, n) => setNumber(c, command, 'bandwidth', Number(n) / (c.device.dialect === 'frr' ? 1 : 1000)))
    .on('[no] {ip|ipv6} access-group|traffic-filter <name> {in|out}', (c, { line, negation }, ip, value, way) => context_assign(c.port.filters, `${familyOf(ip)} ${way.toLowerCase()}`, negation, () => ({ value, line })))
    .on('[no] ip ospf [<n>] area <name>', setArea)
    .on('[no] ip router ospf <name> area <name>', setArea)
    .on('[no] ip ospf {cost|priority|hello-interval|dead-interval} [<n>]', (c, command, key, n) => setOspf(c, command, key, command.negation ? '' : String(toNumber(n, 65535))))
    .on('[no] ip ospf {network} [{point-to-point|broadcast}]', setOspf)
    .on('[no] medium p2p', (c, command) => setOspf(c, command, 'network', 'point-to-point'))
    .on('[no] ip ospf {mtu-ignore|shutdown}', setOspf)
    .on('[no] ip ospf passive|passive-interface', ({ port }, { line, negation }) => {
    port.ospf.set('passive', { value: negation === 'no' ? 'no' : 'yes', line });
})
    .on('[no] ip ospf authentication-key ...', (c, command) => setOspf(c, command, 'simple key'))
    .on('[no] ip ospf message-digest-key ...', (c, command) => setOspf(c, command, 'digest key'))
    .on('[no] ip ospf authentication key-chain ...', (c, command) => setOspf(c, command, 'key-chain'))
    .on('[no] ip ospf authentication [{message-digest|null}]', (c, command, kind) => setOspf(c, command, 'authentication', kind === '' ? 'simple' : /^null/i.test(kind) ? 'none' : 'digest'))
    .opens('hsrp|vrrp|vrrpv3|glbp|tx-queue|uc-tx-queue|evpn|link-params ...', () => skippedBlock('interface settings'))
    .opens('service instance ...', () => skippedBlock('interface settings'))
    .refuse('Leaking routes from EVPN into the default VRF is not modelled.', 'vxlan vrf default ...')
    .ignore('OSPF tuning', 'ip ospf bfd|retransmit-interval|transmit-delay|lls|graceful-restart\nip ospf neighbor bfd')
    .ignore('interface settings', `${HARMLESS_ON_INTERFACE} encapsulation ppp|hdlc`);
function openInterfaces(context, { line }, rest) {
    const { device } = context;
    const [, list = '', vrf] = /^(.+?)(?: vrf (\S+)| point-to-point)?$/.exec(rest) ?? [];
    const ports = portsIn(device, list, line);
    if (vrf !== undefined)
        for (const port of ports)
            port.inOtherVrf = vrf !== 'default';
    const mode = {
        apply: (command) => ports.map((port) => INTERFACE.apply({ ...context, port }, command))[0],
        reject: (gap, reason) => ports.forEach((port) => port.gaps.push({ line: gap, reason })),
    };
    return device.dialect === 'frr' ? leftByVrf(mode) : mode;
}
function portsIn(device, list, line) {
    const keys = expandPorts(list, device.dialect) ?? [portKey(list, device.dialect)];
    if (keys.length === 0 || keys.some((key) => /[ ,]/.test(key))) {
        throw new NotModelled('This way of naming interfaces is not modelled.');
    }
    return keys.map((key) => (0,collections/* remember */.kY)(device.interfaces, key, () => newInterface(key, line)));
}

;// CONCATENATED MODULE: ./src/configs/commands/ospf.js





function setNetwork({ ospf }, { negation }, network) {
    const { base, wildcard } = network;
    if (negation)
        ospf.networks = ospf.networks.filter((old) => old.base !== base || old.wildcard !== wildcard);
    else
        ospf.networks.push(network);
}
function ospf_redistribute({ device, ospf }, command, source, rest) {
    const options = toOptions(rest, 'metric metric-type route-map tag', 'subnets always');
    for (const key of ['metric', 'metric-type'])
        numberOption(options, key);
    const protocol = /^static/i.test(source) ? 'static' : /^originate/i.test(source) ? 'default' : 'connected';
    assignRedistribution(ospf.redistributions, protocol, command, device, options);
}
const OSPF = new Grammar()
    .on('ospf router-id <ip>', ({ ospf }, _, id) => (ospf.routerId = toId(id)))
    .on('router-id <ip>', ({ ospf }, _, id) => (ospf.routerId = toId(id)))
    .on('[no] shutdown', ({ ospf }, { negation }) => (ospf.shutdown = !negation))
    .on('[no] network <prefix> area <name>', (c, command, text, area) => {
    const { address, length } = toSubnet(text).prefix;
    const wildcard = 0xffffffffn >> BigInt(length);
    setNetwork(c, command, {
        base: address,
        wildcard,
        length: c.device.dialect === 'frr' ? length : 0,
        area: toId(area),
    });
})
    .on('[no] network <ip> <ip> area <name>', (c, command, address, mask, area) => {
    const written = toHost(mask).address;
    // IOS takes a network mask here too, and inverts it.
    const wildcard = written >> 31n === 1n && written !== 0xffffffffn ? written ^ 0xffffffffn : written;
    setNetwork(c, command, { base: toHost(address).address, wildcard, length: 0, area: toId(area) });
})
    .on('[no] passive-interface default', ({ ospf }, { negation }) => (ospf.passiveByDefault = !negation))
    .on('[no] passive-interface <rest>', ({ device, ospf }, { negation }, name) => ospf.passive.set(portKey(name, device.dialect), !negation))
    .on('auto-cost reference-bandwidth <n> [{mbps|gbps}]', ({ ospf }, _, n, unit) => {
    ospf.referenceBandwidth = toNumber(n) * (unit.toLowerCase() === 'gbps' ? 1000 : 1);
})
    .on('[no] redistribute {connected|direct|static} [<rest>]', ospf_redistribute)
    .on('[no] default-information {originate} [<rest>]', ospf_redistribute)
    .on('[no] area <name> authentication [{message-digest}]', ({ ospf }, { negation }, area, digest) => context_assign(ospf.authentication, toId(area), negation, () => (digest ? 'digest' : 'simple')))
    .opens('vrf <name>', () => skippedBlock(OTHER_VRFS))
    .ignore('OSPF tuning', `${HARMLESS_IN_OSPF} max-metric router-lsa [external-lsa] [include-stub] [summary-lsa] on-startup`)
    .refuse('Only connected and static routes are modelled as sources for OSPF.', 'redistribute ...')
    .refuse('Only a single, ordinary OSPF area is modelled.', 'area ...');
function openOspf(context, { line }, id) {
    const { device } = context;
    device.ospf ??= {
        id,
        line,
        passive: new Map(),
        authentication: new Map(),
        networks: [],
        redistributions: new Map(),
    };
    if (device.ospf.id !== id)
        throw new NotModelled('A second OSPF process is not modelled.');
    const mode = block(OSPF, { ...context, ospf: device.ospf });
    return device.dialect === 'nxos' ? mode : leftByVrf(mode);
}

// EXTERNAL MODULE: ./src/bgp/policy.js
var policy = __webpack_require__(529);
;// CONCATENATED MODULE: ./src/configs/commands/route-maps.js







const MOST_PREPENDS = 255;
function toOrigin(word) {
    return policy/* ORIGINS */.o.find((origin) => origin === word.toLowerCase()) ?? 'incomplete';
}
/** A repeated match replaces the first on FRR and EOS. Cisco adds its values as alternatives. */
function match({ device, entry }, { line, negation }, key, condition) {
    const alternatives = 'names' in condition ? condition.names : 'values' in condition ? condition.values : [];
    if (device.dialect === 'frr' && alternatives.length > 1) {
        throw new NotModelled('FRR takes one value here. It refuses this line, and the entry then matches without it.');
    }
    const old = (0,configs_dialect/* isCisco */.QX)(device.dialect) ? entry.conditions.get(key)?.value : undefined;
    let value = condition;
    if (old && 'names' in old && 'names' in condition) {
        const kept = old.names.filter((name) => !condition.names.includes(name));
        value = { ...condition, names: negation ? kept : [...kept, ...condition.names] };
        if (value.names.length > 0)
            return void entry.conditions.set(key, { value, line });
    }
    else if (old && 'values' in old && 'values' in condition) {
        value = { ...condition, values: [...old.values, ...condition.values] };
    }
    context_assign(entry.conditions, key, negation, () => ({ value, line }));
}
function matchLists(c, command, kind, keyword, text) {
    const words = text.split(' ');
    const manners = kind === 'community-list' ? words.filter((word) => /^(exact-match|any|or-results)$/.test(word)) : [];
    if (manners.length > 1 || /^(invert-result|instances|prefix-len|dynamic|length)( |$)/.test(text)) {
        throw new NotModelled('This form of match is not modelled.');
    }
    const names = words.filter((word) => !manners.includes(word));
    const family = familyOf(keyword);
    match(c, command, `${kind} ${family}`, { kind, family, names, manner: manners[0] });
}
function set({ device, entry }, { line, negation }, key, action) {
    const old = entry.actions.get(key)?.line;
    const mayAddUp = device.dialect !== 'frr' && /^(community|prepend|delete)$/.test(key);
    if (mayAddUp && !negation && old && old.text !== line.text) {
        throw new NotModelled('This line may add to an earlier one or replace it. Write the result as a single line.');
    }
    context_assign(entry.actions, key, negation, () => ({ value: action, line }));
}
function route_maps_setNumber(c, command, kind, text) {
    const { location } = command.line;
    const [, sign = '', digits = ''] = /^([+-]?) ?(.*)$/.exec(text) ?? [];
    const value = command.negation ? 0 : toNumber(digits);
    const amount = sign === '-' ? -value : value;
    set(c, command, kind, sign === '' ? { kind, value, location } : { kind: `add-${kind}`, amount, location });
}
function setCommunities(c, command, text) {
    const { location } = command.line;
    const words = text.split(' ').filter(Boolean);
    const communities = words.filter((word) => !/^(additive|delete|none)$/.test(word)).map(toCommunity);
    if (words.includes('delete')) {
        const list = [{ permit: true, test: { kind: 'all', communities }, location }];
        return set(c, command, 'delete', { kind: 'delete-communities', list, location });
    }
    const kind = words.includes('additive') ? 'add-communities' : 'replace-communities';
    set(c, command, 'community', { kind, communities, location });
}
function prepend(c, command, text) {
    const [, list = '', repeat = '1'] = /^(.*?)(?: repeat (\d+))?$/.exec(text) ?? [];
    const once = list.split(' ').filter(Boolean).map(toAsn);
    const asns = Array.from({ length: toNumber(repeat, MOST_PREPENDS) }, () => once).flat();
    if (asns.length > MOST_PREPENDS)
        throw new NotModelled(`Prepending more than ${MOST_PREPENDS} ASNs is not modelled.`);
    set(c, command, 'prepend', { kind: 'prepend', asns, location: command.line.location });
}
function goOn({ entry }, { line, negation }, sequence = '') {
    entry.continues = negation ? undefined : { value: toNumber(sequence || '0'), line };
}
const ENTRY = new Grammar()
    .on('[no] match {ip|ipv6} address prefix-list <rest>', (c, command, ip, names) => matchLists(c, command, 'prefix-list', ip, names))
    .on('[no] match {ip|ipv6} address [access-list] <rest>', (c, command, ip, names) => matchLists(c, command, 'access-list', ip, names))
    .on('[no] match community <rest>', (c, command, names) => matchLists(c, command, 'community-list', '', names))
    .on('[no] match as-path <rest>', (c, command, names) => matchLists(c, command, 'as-path list', '', names))
    .on('[no] match {metric|local-preference} <n>', (c, command, what, n) => {
    const kind = what.toLowerCase() === 'metric' ? 'med' : 'local-pref';
    if (kind === 'med' && Number(n) === 0 && c.device.dialect === 'frr') {
        throw new NotModelled('FRR 8.4 refuses this line, and the entry then matches without it.');
    }
    match(c, command, kind, { kind: 'attribute', match: { kind, value: toNumber(n) } });
})
    .on('[no] match origin {igp|egp|incomplete}', (c, command, word) => match(c, command, 'origin', { kind: 'attribute', match: { kind: 'origin', value: toOrigin(word) } }))
    .on('[no] match interface <rest>', (c, command, names) => {
    const values = names.replace(/(^| )([a-z-]+) (?=\d)/gi, '$1$2').split(' ');
    match(c, command, 'interface', {
        kind: 'interface',
        values: values.map((name) => portKey(name, c.device.dialect)),
    });
})
    .on('[no] match tag <rest>', (c, command, tags) => match(c, command, 'tag', { kind: 'tag', values: tags.split(' ').map((tag) => String(toNumber(tag))) }))
    .on('[no] match source-protocol {connected|static|ospf|bgp}', (c, command, name) => match(c, command, 'source-protocol', { kind: 'source-protocol', values: [name.toLowerCase()] }))
    .on('[no] set metric [<rest>]', (c, command, text) => route_maps_setNumber(c, command, 'med', text))
    .on('[no] set local-preference [<rest>]', (c, command, text) => route_maps_setNumber(c, command, 'local-pref', text))
    .on('[no] set weight <n>', (c, command, n) => set(c, command, 'weight', { kind: 'weight', value: toNumber(n), location: command.line.location }))
    .on('[no] set origin {igp|egp|incomplete}', (c, command, word) => set(c, command, 'origin', { kind: 'origin', value: toOrigin(word), location: command.line.location }))
    .on('[no] set as-path prepend last-as <n>', (c, command, n) => set(c, command, 'prepend', { kind: 'prepend-last', count: toNumber(n, MOST_PREPENDS) }))
    .on('[no] set as-path prepend [<rest>]', prepend)
    .on('[no] set comm-list <name> delete', (c, command, name) => set(c, command, 'delete', { kind: 'delete-list', name }))
    .on('[no] set comm-list delete <name>', (c, command, name) => set(c, command, 'delete', { kind: 'delete-list', name }))
    .on('[no] set community community-list <name> [{additive|delete}]', (c, command, name, how) => set(c, command, 'community', {
    kind: how === '' ? 'replace-list' : how === 'delete' ? 'delete-list' : 'add-list',
    name,
}))
    .on('[no] set community [<rest>]', setCommunities)
    .on('[no] set ip|ipv6 next-hop [global] <ip>', (c, command, text) => {
    const host = toHost(text);
    set(c, command, `next-hop ${host.family}`, {
        kind: 'next-hop',
        address: hostText(host),
        location: command.line.location,
    });
})
    .on('[no] set tag ...', (c, command) => set(c, command, 'tag', { kind: 'tag' }))
    .on('[no] set metric-type type-1|type-2', (c, command) => set(c, command, 'metric-type', { kind: 'metric-type' }))
    .on('[no] on-match next', goOn)
    .on('[no] on-match goto <n>', goOn)
    .on('[no] continue [<n>]', goOn)
    .on('[no] call <name>', ({ entry }, { line, negation }, value) => (entry.call = negation ? undefined : { value, line }))
    .ignore('comments', 'description')
    .ignore('attributes that no modelled match reads', `set large-community|large-comm-list|extcomm-list|src|atomic-aggregate|aggregator|label-index|dampening
     set extcommunity rt|bandwidth|lbw|color|none
     set ipv6 next-hop prefer-global|local`)
    .refuse('This match is not modelled.', 'match ...')
    .refuse('This change to a route is not modelled.', 'set ...');
function openRouteMap(context, { line, negation }, ...[name = '', action = '', sequence = '']) {
    const { routeMaps } = context.device;
    if (negation) {
        routeMaps.get(name)?.entries.delete(Number(sequence));
        if (sequence === '' || routeMaps.get(name)?.entries.size === 0)
            routeMaps.delete(name);
        return undefined;
    }
    const { entries } = (0,collections/* remember */.kY)(routeMaps, name, () => ({ line, entries: new Map() }));
    const n = toNumber(sequence || '10');
    const permit = action.toLowerCase() !== 'deny';
    const old = entries.get(n);
    // FRR starts the entry afresh when its action changes.
    const isKept = old && (old.permit === permit || context.device.dialect !== 'frr');
    const entry = isKept
        ? { ...old, permit }
        : { line, permit, conditions: new Map(), actions: new Map(), gaps: [] };
    entries.set(n, entry);
    return definitionBlock(ENTRY, { ...context, entry }, entry.gaps);
}

;// CONCATENATED MODULE: ./src/configs/commands/static-routes.js



const static_routes_ADDRESS = /^(\d+\.[\d.]+|[\da-f]*:[\da-f:.]*)(\/(32|128))?$/i;
const DISCARD = /^(null ?0|blackhole|reject)$/i;
const OPTION = /^(tag|name|track|metric|label|onlink|permanent|bfd|vrf|egress-vrf|nexthop-vrf|nexthop-group|dhcp|color|\d+)$/i;
function targetOf({ prefix, gateway, port }) {
    return `${prefix.text} ${gateway?.text ?? ''} ${port ?? ''} `;
}
/** Reads what follows `ip route`: a prefix, a gateway or an interface or both, and options. */
function readStaticRoute(device, { line, negation }, rest) {
    const words = rest
        .replace(/(^| )vrf default(?= |$)| name (".*"|\S+)/g, '')
        .replace(/ (null|[a-z]*ethernet|loopback|vlan) (?=\d)/i, ' $1')
        .trim()
        .split(' ');
    const destination = words.shift() ?? '';
    if (!/^[\da-f:.]+(\/\d+)?$/i.test(destination))
        throw new NotModelled('This kind of route is not modelled.');
    const prefix = toNetwork(device.dialect, destination, destination.includes('/') ? '' : words.shift());
    let gateway;
    let port;
    const firstOption = words.findIndex((word) => OPTION.test(word));
    const targets = words.splice(0, firstOption < 0 ? words.length : firstOption);
    for (const word of targets) {
        if (static_routes_ADDRESS.test(word) && !gateway)
            gateway = toHost(word.replace(/\/.*/, ''));
        else if (port !== undefined)
            throw new NotModelled('An option on this line is not modelled.');
        else if (!DISCARD.test(word))
            port = portKey(word, device.dialect);
    }
    if (words.some((word) => /^(\w+-)?vrf$/i.test(word)))
        throw new NotModelled('A next hop in another VRF is not modelled.');
    if (words.includes('track'))
        throw new NotModelled('A route that depends on a tracked object is not modelled.');
    const labelled = words.map((word, i) => /^\d+$/.test(word) && words[i - 1] !== 'tag' ? `distance ${word}` : word);
    const options = toOptions(labelled.join(' '), 'tag distance', (gateway ?? port) ? 'onlink bfd' : 'permanent');
    if (targets.length === 0 && !negation)
        throw new NotModelled('A route without a next hop is not modelled.');
    const distance = toNumber(options.get('distance') ?? '1', 255);
    const route = { prefix, gateway, port, distance, tag: numberOption(options, 'tag') ?? 0, line };
    if (negation) {
        const start = targets.length === 0 ? `${prefix.text} ` : targetOf(route);
        for (const key of device.statics.keys())
            if (key.startsWith(start))
                device.statics.delete(key);
    }
    else {
        // FRR keeps a route for each distance. On the others, a repeated route replaces the first.
        device.statics.set(`${targetOf(route)}${device.dialect === 'frr' ? distance : ''}`, route);
    }
}

;// CONCATENATED MODULE: ./src/configs/commands/global.js












const LEAK = 'Leaking routes from another VRF into the default one is not modelled.';
function turn({ device }, { negation }, name) {
    device.switches.set(name, !negation);
}
function setRouterId({ device }, { line }, id) {
    device.routerId = { value: toId(id), line };
}
/** Unindented, these would otherwise pass for commands of the default VRF. */
const OTHER_VRF = new Grammar()
    .refuse(LEAK, 'export vrf default ...', 'export ipv4|ipv6 unicast ...')
    .ignore(OTHER_VRFS, 'ip|ipv6 route|nht|router-id\nvni|rd|route-target|address-family|description');
/** EOS and IOS have no routes inside a VRF's definition. */
const VRF_DEFINITION = new Grammar()
    .refuse(LEAK, 'export ipv4|ipv6 unicast ...')
    .ignore(OTHER_VRFS, 'rd|route-target|address-family|description');
const ROUTER_GENERAL = new Grammar()
    .on('router-id ipv4 <ip>', setRouterId)
    .refuse(LEAK, 'vrf default')
    .opens('vrf|control-functions ...', () => skippedBlock(OTHER_VRFS))
    .ignore('system', 'router-id ipv6\nhardware|software');
const CONTROL_PLANE = new Grammar()
    .on('{ip|ipv6} access-group <name> [vrf default] in', ({ device }, { line }, keyword, value) => device.controlPlaneFilters.set(familyOf(keyword), { value, line }))
    .ignore('layer 2 and QoS', 'service-policy|management-interface\nip|ipv6 access-group <name> vrf');
/** Its commands are those of the top level, and are read there. */
const DEFAULT_VRF = new Grammar();
function openVrf(context, grammar, name) {
    if (name !== 'default')
        return { ...block(grammar, context, 'exit-vrf'), ignoredAs: OTHER_VRFS };
    return block(DEFAULT_VRF, context, 'exit-vrf');
}
const GLOBAL = new Grammar()
    .on('hostname|switchname <name>', ({ device }, { line }, name) => {
    const chosen = (0,device_name/* chooseName */.xR)(name, line.location.file);
    if (device.line.text !== '' && chosen !== device.name) {
        throw new NotModelled(`The device is already named "${device.name}". Each device needs a file of its own.`);
    }
    device.name = chosen;
    device.line = line;
})
    .on('frr defaults {traditional|datacenter}', ({ device }, _, profile) => device.switches.set('datacenter', profile === 'datacenter'))
    .on('version|frr [version] <name> ...', ({ device }, _, text) => {
    const [, major, minor = 0] = /^(\d+)(?:\.(\d+))?/.exec(text) ?? [];
    if (major !== undefined)
        device.version = Number(major) + Number(minor) / 100;
})
    .on('[no] feature {bgp|ospf}', (c, command, name) => turn(c, command, name === 'bgp' ? 'feature bgp' : 'feature ospf'))
    .on('[no] {ip|ipv6} routing|forwarding|unicast-routing [ipv6 interfaces]', (c, command, keyword) => turn(c, command, `forwarding ${familyOf(keyword)}`))
    .on('[no] {ip|ipv6} nht resolve-via-default', (c, command, keyword) => turn(c, command, `resolve-via-default ${familyOf(keyword)}`))
    .on('[no] ip bgp-community new-format', (c, command) => turn(c, command, 'new-format'))
    .on('ip as-path regex-mode {asn|string}', ({ device }, _, mode) => device.switches.set('string-regex', mode === 'string'))
    .on('configure|config|conf [t*]', () => undefined)
    .on('[no] {ip|ipv6} protocol <name> [route-map <name>]', ({ device }, { line, negation }, ip, source, value) => context_assign(device.tableFilters, `${ip} ${source}`, negation, () => ({ value, line })))
    .on('switchport default mode routed', (c, command) => turn(c, command, 'routed-ports'))
    .on('router-id <ip>', setRouterId)
    .on('ip router-id <ip>', setRouterId)
    .on('[no] {ip|ipv6} route <rest>', ({ device, remarks }, command, _, rest) => {
    // Only FRR names the route's own VRF last. There, the others name that of the next hop.
    const namesOtherTable = device.dialect === 'frr' && / (vrf (?!default( |$))|table (?!254\b))\S/.test(rest);
    if (namesOtherTable || /^vrf (?!default )/.test(rest))
        remarks.ignore(OTHER_VRFS);
    else if (!/^static (bfd|install|inter-vrf|adjust-time)/.test(rest))
        readStaticRoute(device, command, rest);
})
    .opens('interface nve*', () => skippedBlock(OTHER_VRFS))
    .ignore('system', 'interface breakout\nfeature\nroute-map <name> pbr-statistics')
    .opens('interface|int [range] <rest>', openInterfaces)
    .opens('router bgp <asn> [{vrf|view} <name>] [as-notation <name>]', openBgp)
    .opens('router ospf [<name>] vrf <name>', (c, command, id, vrf) => vrf === 'default' ? openOspf(c, command, id) : skippedBlock(OTHER_VRFS))
    .opens('router ospf [<name>]', openOspf)
    .opens('router general', (c) => block(ROUTER_GENERAL, c))
    .opens('control-plane [host]', (c) => block(CONTROL_PLANE, c))
    .opens('system control-plane', (c) => block(CONTROL_PLANE, c))
    .opens('[no] route-map <name> [{permit|deny}] [<n>]', openRouteMap)
    .opens('vrf instance|definition <name>', (c, _, name) => openVrf(c, VRF_DEFINITION, name))
    .opens('ip vrf <name>', (c, _, name) => openVrf(c, VRF_DEFINITION, name))
    .opens('vrf [context] <name>', (c, _, name) => openVrf(c, OTHER_VRF, name))
    .refuse('Taking the device or its routing out of service this way is not modelled.', 'system mode maintenance [dont-generate-profile|non-interactive|shutdown]', 'system interface shutdown ...', 'agent bgp|rib|ospf|iprib|staticroute|connectedroute shutdown ...')
    .refuse('A route that NAT adds is not modelled.', 'ip nat ... add-route ...')
    .refuse('A script can change the configuration while the device runs.', 'event|event-handler ...');
addListCommands(GLOBAL);
addAccessListCommands(GLOBAL);
for (const [topic, starts] of Object.entries(HARMLESS_GLOBAL))
    GLOBAL.ignore(topic, starts);
GLOBAL.refuse('Only BGP, OSPFv2, static and connected routes are modelled.', 'router ...', 'ipv6 router ...');
function topLevel(context) {
    return block(GLOBAL, context);
}

;// CONCATENATED MODULE: ./src/configs/syntax/blocks.js

const PAGER_WIDTH = 8;
const UNKNOWN = 'This command is not known, and it could affect routing.';
const MISPLACED = 'This line is indented under a command that it cannot belong to.';
/** Never taken for the inside of a skipped block, however it is indented. */
const ROUTING = /^(no )?(router (bgp|ospf)|(route-map|access-list) \S+ (permit|deny|seq)|(ip|ipv6|bgp) (prefix-list|community-list|as-path|access-list))\b/i;
const ROUTE_OR_ADDRESS = /^(no )?(ip|ipv6) (route|address) (\d|[a-f\d]*:)/i;
const blocks_INTERFACE = /^interface \S+$/i;
function toCommand(line) {
    const word = /^(no|default) /i.exec(line.text)?.[1];
    if (word === undefined)
        return { line, text: line.text };
    return { line, text: line.text.slice(word.length + 1), negation: word.length === 2 ? 'no' : 'default' };
}
/**
 * Feeds lines to the blocks that they belong to. As on a device, a command goes to the innermost open block
 * that knows it. Indentation places unknown commands, and closes blocks where `indentCloses` is set.
 */
class BlockReader {
    indentCloses;
    remarks;
    frames;
    topIndent = Infinity;
    constructor(root, indentCloses, remarks) {
        this.indentCloses = indentCloses;
        this.remarks = remarks;
        this.frames = [{ mode: root, indent: -1, hasIndentedLines: true }];
    }
    read(line, next) {
        if (this.close(line))
            return;
        if (this.indentCloses) {
            this.closeWhile(({ indent, hasIndentedLines }) => line.indent < indent || (line.indent === indent && hasIndentedLines));
        }
        const home = this.frames.findLastIndex(({ indent }) => indent < line.indent);
        const command = toCommand(line);
        const headsBlock = next !== undefined && next.indent > line.indent;
        for (const [depth, frame] of [...this.frames.entries()].reverse()) {
            const isOutOfPlace = depth < home || (depth > home && (frame.hasIndentedLines || headsBlock));
            if (this.offer(command, frame, depth, isOutOfPlace))
                return;
            if (depth === home && frame.mode.ignoredAs !== undefined && !this.escapes(line, frame))
                break;
        }
        this.placeUnknown(line, home);
    }
    escapes({ text }, { mode, hasIndentedLines }) {
        // Blocks such as `mpls ldp` list interfaces, but not on their first line.
        if (blocks_INTERFACE.test(text))
            return !hasIndentedLines;
        return ROUTING.test(text) || (mode.closer === undefined && ROUTE_OR_ADDRESS.test(text));
    }
    offer(command, frame, depth, isOutOfPlace) {
        const { line } = command;
        const { mode } = frame;
        try {
            const outcome = mode.apply(command);
            // What is harmless in this block may mean something else in the block that the line is indented under.
            if (!outcome || (isOutOfPlace && outcome.harmless !== undefined))
                return false;
            const topic = mode.ignoredAs ?? outcome.harmless ?? outcome.opens?.ignoredAs;
            if (topic !== undefined)
                this.remarks.ignore(topic);
            const skipped = depth === 0 && topic !== undefined ? skippedBlock(topic) : undefined;
            this.enter(depth, line, outcome.opens ?? skipped);
        }
        catch (error) {
            if (error instanceof BadValue)
                this.remarks.error(line, error.message);
            else if (error instanceof NotModelled)
                mode.reject(line, error.message);
            else
                throw error;
            this.enter(depth, line, depth === 0 ? skippedBlock('') : undefined);
        }
        if (line.indent > frame.indent)
            frame.hasIndentedLines = true;
        return true;
    }
    placeUnknown(line, home) {
        const frame = this.frames[home];
        if (!frame)
            return;
        frame.hasIndentedLines = true;
        if (frame.mode.ignoredAs === undefined)
            frame.mode.reject(line, UNKNOWN);
        else if (this.escapes(line, frame))
            this.remarks.unsupported(line, MISPLACED);
        else
            this.remarks.ignore(frame.mode.ignoredAs);
        // In a file without indentation, the open block may well go on after this line.
        if (home === 0 && (this.frames[1]?.hasIndentedLines ?? true))
            this.enter(0, line, skippedBlock(''));
    }
    enter(depth, line, mode) {
        // A block's first line may be indented too far: by a slip, or by the blanks that a pager left.
        const isAfterPager = depth === 0 && line.indent >= this.topIndent + PAGER_WIDTH;
        const indent = Math.min(isAfterPager ? this.topIndent : line.indent, this.frames[depth + 1]?.indent ?? Infinity);
        if (depth === 0)
            this.topIndent = indent;
        this.frames.length = depth + 1;
        if (mode)
            this.frames.push({ mode, indent, hasIndentedLines: false });
    }
    close({ text, indent }) {
        const word = text.toLowerCase();
        if (word === 'end')
            this.frames.length = 1;
        else if (word === 'exit' || word === 'quit') {
            this.closeWhile((frame) => frame.indent > indent);
            if (this.frames.length > 1)
                this.frames.pop();
        }
        else if (/^exit-[a-z-]+$/.test(word)) {
            const depth = this.frames.findLastIndex(({ mode }) => mode.closer === word);
            if (depth > 0)
                this.frames.length = depth;
        }
        else
            return false;
        return true;
    }
    closeWhile(isOver) {
        for (let top = this.frames.at(-1); top && isOver(top); top = this.frames.at(-1))
            this.frames.pop();
    }
}

;// CONCATENATED MODULE: ./src/configs/syntax/lines.js

const LONGEST_LINE = 20_000;
const TAB_WIDTH = 8;
/* eslint-disable no-control-regex -- a terminal capture is full of control characters */
const TERMINAL_ESCAPE = /\x1b\[[\d;?]{0,20}[a-zA-Z]|\x00|\x07/g;
/** A pager's prompt, with the backspaces and blanks that rubbed it out. */
const PAGER = /^ ?<?-{2,3} ?more ?-{2,3}>? ?(?:[\b\r]+ *[\b\r]+| {8}(?= *\S)|[\b\r]*)/i;
/* eslint-enable no-control-regex */
const PROMPT = /^[\w.@:/~-]{1,80}(\([\w./-]{1,80}\))?[#>$] ?/;
const OUTPUT_HEADER = /^(building configuration|current configuration|using \d+ out of|load for five secs|time source is|hello, this is frrouting|copyright \d{4}|connection (to \S+ )?closed|logout$)/i;
const CONFIGURATION = /^(hostname|interface|router|route-map|ip|ipv6|neighbor|network|bgp|access-list|frr|feature|match|set|permit|deny|seq|redistribute|address-family|no) [\w"]/;
const BANNER = /^banner (?!motd (?:default|file|line)\b)[a-z-]+(?: (\^C|\S)(.*))?$/;
function cleaned(raw) {
    const shown = raw.replace(TERMINAL_ESCAPE, '').replace(PAGER, '');
    return shown.replace(/^[\b\r]+ *[\b\r]+|[\b\r\ufeff]/g, '');
}
function toLine(raw, location) {
    if (raw.length > LONGEST_LINE) {
        throw new diagnostics/* InputError */.d([{ ...location, message: `This line is longer than ${LONGEST_LINE} characters.` }]);
    }
    const shown = cleaned(raw);
    const blanks = shown.slice(0, shown.length - shown.trimStart().length);
    const indent = blanks.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
    return { text: shown.trim().replace(/\s+/g, ' '), indent, location };
}
function withoutBanners(lines) {
    const kept = [];
    let open;
    for (const line of lines) {
        if (open) {
            if (open.ends(line.text))
                open = undefined;
            continue;
        }
        const banner = BANNER.exec(line.text);
        const [, delimiter, rest = ''] = banner ?? [];
        if (!banner)
            kept.push(line);
        else if (delimiter === undefined)
            open = { line, ends: (text) => text === 'EOF' };
        else if (!rest.includes(delimiter))
            open = { line, ends: (text) => text.includes(delimiter) };
    }
    if (open) {
        const message = 'This banner never ends, so the rest of the file would be part of it.';
        throw new diagnostics/* InputError */.d([{ ...open.line.location, message }]);
    }
    return kept;
}
function isTerminalLine({ text }) {
    const prompt = PROMPT.exec(text);
    return prompt ? prompt[1] === undefined : OUTPUT_HEADER.test(text);
}
/** Drops the login before a captured configuration and the logout after it, unless they hold configuration. */
function withoutSession(lines) {
    const first = lines.findIndex(({ text }) => CONFIGURATION.test(text));
    const start = lines.findLastIndex((line, index) => index < first && isTerminalLine(line)) + 1;
    const last = lines.findLastIndex(({ text }) => CONFIGURATION.test(text));
    const end = lines.findIndex((line, index) => index > last && isTerminalLine(line));
    return lines.slice(start, first < 0 || end < 0 ? undefined : end).filter((line) => !isTerminalLine(line));
}
/** The commands of a file, without comments, banners and what a terminal adds. Throws `InputError`. */
function commandLines(text, file) {
    const lines = text.split('\n').map((raw, index) => toLine(raw, { file, line: index + 1 }));
    return withoutSession(withoutBanners(lines))
        .map((line) => ({ ...line, text: line.text.replace(PROMPT, '').replace(/^[!#].*| !( .*)?$/, '') }))
        .filter((line) => line.text !== '');
}

;// CONCATENATED MODULE: ./src/configs/vendors.js
const CISCO = {
    sendsCommunities: false,
    undefinedRouteMapPermits: false,
    undefinedListPermits: ['prefix-list', 'access-list'],
    sequenceStep: 5,
    ebgpDistance: 20,
    connectedOrigin: 'incomplete',
    redistributesDefault: false,
    loopbackCost: 1,
    externalMetric: 20,
};
const VENDORS = {
    frr: {
        ...CISCO,
        title: 'FRR',
        sendsCommunities: true,
        activatesIpv4: true,
        bareScope: 4,
        undefinedListPermits: [],
        redistributesDefault: true,
        keepsGateway: true,
        referenceBandwidth: 100_000,
        loopbackCost: 0,
    },
    eos: {
        ...CISCO,
        title: 'EOS',
        activatesIpv4: true,
        bareScope: 'any',
        undefinedRouteMapPermits: true,
        sequenceStep: 10,
        ebgpDistance: 200,
        connectedOrigin: 'igp',
        redistributesDefault: true,
        keepsGateway: false,
        loopbackCost: 10,
        externalMetric: 1,
    },
    ios: {
        ...CISCO,
        title: 'IOS',
        activatesIpv4: true,
        bareScope: 4,
        keepsGateway: true,
        referenceBandwidth: 100,
    },
    nxos: {
        ...CISCO,
        title: 'NX-OS',
        activatesIpv4: false,
        bareScope: 'any',
        keepsGateway: false,
        referenceBandwidth: 40_000,
    },
};

;// CONCATENATED MODULE: ./src/configs/parse-device.js





function newDevice(file, dialect) {
    return {
        name: (0,device_name/* nameFromPath */.Zy)(file),
        line: { text: '', indent: 0, location: { file, line: 1 } },
        dialect,
        vendor: VENDORS[dialect],
        switches: new Map(),
        interfaces: new Map(),
        statics: new Map(),
        controlPlaneFilters: new Map(),
        tableFilters: new Map(),
        routeMaps: new Map(),
        prefixLists: new Map(),
        accessLists: new Map(),
        communityLists: new Map(),
        pathLists: new Map(),
        peerFilters: new Map(),
    };
}
function parseInto(device, text, file, remarks) {
    // FRR pays no heed to indentation, so a block stays open for as long as commands fit it.
    const reader = new BlockReader(topLevel({ device, remarks }), device.dialect !== 'frr', remarks);
    commandLines(text, file).forEach((line, index, lines) => reader.read(line, lines[index + 1]));
}

;// CONCATENATED MODULE: ./src/configs/read-devices.js




/** FRR may keep one file for each daemon, and those in one folder make one device. */
const DAEMON_FILE = /(?<=^|\/)(zebra|bgpd|ospfd|staticd)\.conf$/;
function readFile(files, config, devices, remarks) {
    const { file, location } = config;
    const text = files.read(file);
    if (text === undefined)
        return remarks.fail({ ...location, message: `There is no file "${file}".` });
    const dialect = config.dialect ?? (DAEMON_FILE.test(file) ? 'frr' : (0,configs_dialect/* detectDialect */.IZ)(text, file));
    if (!dialect) {
        const entry = `{files: ${file}, dialect: ${configs_dialect/* DIALECTS */.O9.join('|')}}`;
        const message = `The dialect of "${file}" cannot be told from its text. If it is a device configuration, list it as ${entry}.`;
        return remarks.fail({ ...location, message });
    }
    parseInto((0,collections/* remember */.kY)(devices, file.replace(DAEMON_FILE, ''), () => newDevice(file, dialect)), text, file, remarks);
}
function checkNames(devices, remarks) {
    const named = new Map();
    for (const device of devices) {
        const { name, line } = device;
        const first = (0,collections/* remember */.kY)(named, name, () => device);
        const { file, line: number } = first.line.location;
        if (first !== device)
            remarks.fail({
                ...line.location,
                message: `The device "${name}" is defined twice: also at ${file}:${number}.`,
            });
        if (/[~\s]/.test(name))
            remarks.fail({ ...line.location, message: 'A device name cannot hold "~" or a space.' });
    }
}
/** Parses every file. Throws `InputError` with the problems of all of them. */
function readDevices(files, request, remarks) {
    const devices = new Map();
    for (const config of request.configs) {
        try {
            readFile(files, config, devices, remarks);
        }
        catch (error) {
            if (!(error instanceof diagnostics/* InputError */.d))
                throw error;
            for (const diagnostic of error.diagnostics)
                remarks.fail(diagnostic);
        }
    }
    checkNames(devices.values(), remarks);
    remarks.throwErrors();
    return [...devices.values()];
}

// EXTERNAL MODULE: ./src/configs/redact.js + 1 modules
var redact = __webpack_require__(6573);
;// CONCATENATED MODULE: ./src/configs/remarks.js


const MOST_ERRORS = 200;
function keyOf({ file, line }) {
    return `${line} ${file}`;
}
function byPlace(a, b) {
    const [first, second] = [a.location, b.location];
    return first.file === second.file ? first.line - second.line : first.file < second.file ? -1 : 1;
}
/** All that reading has to say. Lines enter whole and leave redacted. */
class Remarks {
    errors = [];
    gaps = new Map();
    warnings = new Map();
    ignored = new Map();
    error(line, message) {
        this.fail({ ...line.location, message, excerpt: (0,redact/* redact */.E)(line.text) });
    }
    fail(diagnostic) {
        if (this.errors.length < MOST_ERRORS)
            this.errors.push(diagnostic);
    }
    throwErrors() {
        if (this.errors.length > 0)
            throw new diagnostics/* InputError */.d(this.errors);
    }
    unsupported({ location, text }, reason) {
        const key = keyOf(location);
        if (!this.gaps.has(key))
            this.gaps.set(key, { location, text: (0,redact/* redact */.E)(text), reason });
    }
    raise(gaps) {
        for (const { line, reason } of gaps)
            this.unsupported(line, reason);
    }
    warn({ location }, message) {
        this.warnings.set(`${keyOf(location)} ${message}`, { level: 'warning', message, location });
    }
    /** An empty topic is for the inside of a block whose first line was reported. */
    ignore(topic, count = 1) {
        if (topic !== '' && count > 0)
            this.ignored.set(topic, (this.ignored.get(topic) ?? 0) + count);
    }
    unsupportedLines() {
        return [...this.gaps.values()].sort(byPlace);
    }
    notices() {
        const warnings = [...this.warnings.values()].sort(byPlace);
        if (this.ignored.size === 0)
            return warnings;
        const topics = [...this.ignored]
            .sort((a, b) => b[1] - a[1])
            .map(([topic, count]) => `${topic} (${count})`);
        const message = `Configuration lines that do not affect the checked routes: ${topics.join(', ')}.`;
        return [...warnings, { level: 'note', message }];
    }
}

// EXTERNAL MODULE: ./src/bgp/route.js
var route = __webpack_require__(8418);
;// CONCATENATED MODULE: ./src/configs/policies/unset-local-pref.js


/** Stands for "no local preference yet" while the route-map runs. */
const UNSET = 0xfffffffd;
const IS_UNSET = { kind: 'local-pref', value: UNSET };
function fromZero(change) {
    if (change.kind !== 'add-local-pref')
        return change;
    return { kind: 'local-pref', value: Math.max(0, change.amount), location: change.location };
}
function zeroOrUnset(match) {
    return match.kind === 'local-pref' && match.value === 0 ? { kind: 'any', of: [match, IS_UNSET] } : match;
}
/** Each clause becomes two: one for a route that still has no local preference, and one for any other. */
function split(policy, done) {
    const clauses = done.get(policy.clauses) ??
        policy.clauses.flatMap((original) => {
            const { call, continueAt } = original;
            const clause = {
                ...original,
                matches: original.matches.map(zeroOrUnset),
                call: call && split(call, done),
                continueAt: continueAt === undefined ? undefined : 2 * continueAt,
            };
            return [
                { ...clause, matches: [...clause.matches, IS_UNSET], changes: clause.changes.map(fromZero) },
                clause,
            ];
        });
    done.set(policy.clauses, clauses);
    return { ...policy, clauses };
}
/** FRR gives a route from eBGP its default local preference after the route-map, which reads it as 0 until it is set. */
function withUnsetLocalPref(policies, byDefault, line) {
    const { matches, changes } = (0,walk_policies/* partsOf */.CI)(policies);
    if (!matches.some(({ kind }) => kind === 'local-pref') &&
        !changes.some(({ kind }) => kind === 'add-local-pref'))
        return policies;
    const { location } = line;
    const setTo = (value) => [{ kind: 'local-pref', value, location }];
    const otherwise = singleRule('the default local preference', line, []);
    const stillUnset = { location, matches: [IS_UNSET], permit: true, changes: setTo(byDefault) };
    return [
        singleRule('no local preference yet', line, [], setTo(UNSET)),
        ...policies.map((policy) => split(policy, new Map())),
        { ...otherwise, clauses: [stillUnset, ...otherwise.clauses] },
    ];
}

;// CONCATENATED MODULE: ./src/configs/sessions/filters.js






const LISTS = [
    ['distribute-list', 'access-list'],
    ['prefix-list', 'prefix-list'],
    ['filter-list', 'as-path list'],
];
/** FRR adopted RFC 8212, and the import check, in this version. */
const FRR_STRICT_SINCE = 7.04;
function requiresPolicy({ device, bgp }) {
    const byDefault = device.dialect === 'frr' &&
        !device.switches.get('datacenter') &&
        (device.version ?? Infinity) >= FRR_STRICT_SINCE;
    return ownSetting(bgp, 'requires-policy')?.on ?? byDefault;
}
/** A router with `local-as` refuses paths through that AS, and unless told otherwise adds it to what it receives. */
function localAsPolicies(neighbor, family) {
    const setting = neighbor.option('local-as');
    if (!setting)
        return [];
    const { line, values } = setting;
    const { location } = line;
    const tolerated = neighbor.option('allowas-in', family) !== undefined;
    const loop = (0,pattern/* compilePattern */.E)(`_${neighbor.shownAs}_`, 'as-path');
    const refusals = 'value' in loop && !tolerated ? [{ permit: true, test: loop.value, location }] : [];
    const changes = values[1] ? [] : [{ kind: 'prepend', asns: [neighbor.shownAs], location }];
    const accepting = singleRule('local-as', line, [], changes);
    const refusing = {
        location,
        matches: [{ kind: 'as-path', list: refusals }],
        permit: false,
        changes: [],
    };
    return [{ ...accepting, clauses: [refusing, ...accepting.clauses] }];
}
/** All that a neighbour's routes pass through in one direction. */
function filtersOf(neighbor, { direction, family, internal }, routeMaps, remarks) {
    const { device, bgp, line } = neighbor;
    const lists = LISTS.flatMap(([option, kind]) => {
        const setting = neighbor.option(`${option} ${direction}`, family);
        const name = setting?.values[0] ?? '';
        return setting
            ? [
                singleRule(`${option} ${name}`, setting.line, [
                    routeMaps.lists.match(kind, name, family, setting.line),
                ]),
            ]
            : [];
    });
    const map = neighbor.option(`route-map ${direction}`, family);
    const missing = ownSetting(bgp, `missing-policy ${direction}`, family);
    const deniesMissing = missing?.on === true && missing.values[0] === 'deny';
    if (!map && lists.length === 0 && !internal && (requiresPolicy(neighbor) || deniesMissing)) {
        const way = direction === 'in' ? 'accepts nothing from' : 'sends nothing to';
        remarks.warn(line, `${device.name} ${way} ${neighbor.peer.name} (IPv${family}): it requires a policy on eBGP sessions, and this one has none ${direction}bound.`);
        return [singleRule('the rule that eBGP requires a policy', line, [NEVER])];
    }
    const use = { place: direction === 'in' ? 'import' : 'export', family, internal };
    const mapped = map
        ? routeMaps.policies(map.values[0] ?? '', map.line, use, deniesMissing ? false : undefined)
        : [];
    if (direction === 'out' || internal)
        return [...lists, ...mapped];
    const byDefault = numberSetting(bgp, 'local-preference') ?? route/* DEFAULT_LOCAL_PREF */.ES;
    const fitted = map && device.dialect === 'frr' ? withUnsetLocalPref(mapped, byDefault, map.line) : mapped;
    return [...localAsPolicies(neighbor, family), ...lists, ...fitted];
}

;// CONCATENATED MODULE: ./src/configs/routers/originations.js






const PROTOCOLS = ['connected', 'static', 'ospf'];
/** What one router puts into BGP. */
class Originations {
    device;
    bgp;
    hasInternalPeers;
    entries;
    reading;
    constructor(device, bgp, hasInternalPeers, entries, reading) {
        this.device = device;
        this.bgp = bgp;
        this.hasInternalPeers = hasInternalPeers;
        this.entries = entries;
        this.reading = reading;
    }
    all() {
        const networks = [...this.bgp.networks.values()].flatMap((statement) => this.network(statement));
        const redistributed = [4, 6].flatMap((family) => PROTOCOLS.flatMap((protocol) => this.redistribute(family, protocol)));
        const aggregates = [...this.bgp.aggregates.values()].map((statement) => this.aggregate(statement, redistributed));
        const others = [...networks, ...redistributed];
        // A full tie goes to the earlier.
        return this.device.dialect === 'frr' ? [...aggregates, ...others] : [...others, ...aggregates];
    }
    network({ prefix, line, options }) {
        const { device, bgp } = this;
        const policies = this.policies(options.get('route-map'), line, prefix.family);
        const origination = { prefix, location: line.location, origin: 'igp', policies };
        const isFrr = device.dialect === 'frr';
        const checksByDefault = (device.version ?? Infinity) >= FRR_STRICT_SINCE || device.switches.get('datacenter');
        if (isFrr && !(ownSetting(bgp, 'import-check')?.on ?? checksByDefault))
            return [{ origination, line, distance: 0 }];
        const entries = this.entries.of(device, prefix, isFrr ? ['connected', 'static'] : PROTOCOLS, line);
        const { routing, remarks } = this.reading;
        // FRR takes nothing from the route but that it is there.
        if (isFrr && entries.every(({ needs }) => needs) && routing.intact.ospf(device, prefix)) {
            const fact = routing.fact(`${device.name} has a route for ${prefix.text}`, (tables) => !!tables.best(device, prefix));
            const { distance } = routing.intact.best(device, prefix) ?? { distance: 0 };
            return [{ origination: { ...origination, needs: { fact } }, line, distance }];
        }
        if (entries.length === 0)
            remarks.warn(line, `${device.name} has no route for exactly ${prefix.text}, so it does not announce it.`);
        return entries.map((entry) => {
            const taken = isFrr ? {} : { med: entry.metric, policies: [...this.nextHop(entry, line), ...policies] };
            return {
                origination: { ...origination, ...taken, needs: entry.needs },
                line,
                distance: entry.distance,
                gateway: isFrr ? undefined : this.gatewayOf(entry),
            };
        });
    }
    redistribute(family, protocol) {
        const { device, bgp } = this;
        const { routing, remarks } = this.reading;
        const redistribution = bgp.redistributions.get(`${family} ${protocol}`) ?? bgp.redistributions.get(`any ${protocol}`);
        if (!redistribution)
            return [];
        if (device.dialect === 'nxos' && !redistribution.options.has('route-map')) {
            remarks.unsupported(redistribution.line, 'NX-OS refuses "redistribute" without a route-map.');
        }
        if (protocol === 'ospf' && device.dialect !== 'frr' && device.dialect !== 'ios') {
            remarks.unsupported(redistribution.line, `Redistributing OSPF into BGP is not modelled for ${device.vendor.title}.`);
        }
        const process = redistribution.options.get('process');
        if (process !== undefined && process !== device.ospf?.id) {
            remarks.unsupported(redistribution.line, 'The default VRF has no OSPF process of this name.');
        }
        const takesDefault = device.vendor.redistributesDefault || ownSetting(bgp, 'default-information', family)?.on;
        return (protocol === 'ospf' ? routing.ospfPrefixes : routing.localPrefixes(device))
            .filter((prefix) => prefix.family === family && (prefix.length > 0 || takesDefault))
            .flatMap((prefix) => this.redistributed(prefix, protocol, redistribution));
    }
    entriesFor(prefix, protocol, { line, options }) {
        const { device } = this;
        if (protocol !== 'ospf' || device.dialect === 'frr')
            return this.entries.of(device, prefix, [protocol], line);
        // IOS leaves out external routes unless they are asked for, and takes in the subnets of its own OSPF interfaces.
        const isOwn = this.reading.routing.offers(prefix).some((offer) => offer.device === device && offer.port);
        return this.entries
            .of(device, prefix, isOwn ? ['connected', 'ospf'] : ['ospf'], line)
            .filter(({ isExternal }) => isExternal ? options.has('external') : options.has('internal') || !options.has('external'));
    }
    redistributed(prefix, protocol, redistribution) {
        const { line, options } = redistribution;
        const origin = protocol === 'connected' ? this.device.vendor.connectedOrigin : 'incomplete';
        const fallback = protocol === 'connected' ? undefined : ownSetting(this.bgp, 'default-metric', prefix.family);
        const med = numberOption(options, 'metric') ?? (fallback?.on ? Number(fallback.values[0]) : undefined);
        return this.entriesFor(prefix, protocol, redistribution).flatMap((entry) => {
            const mapped = this.policies(options.get('route-map'), line, prefix.family, entry.source);
            if (!mayPermit(mapped, prefix))
                return [];
            const policies = [...this.nextHop(entry, line), ...mapped];
            const origination = {
                prefix,
                location: line.location,
                origin,
                med: med ?? entry.metric,
                policies,
                needs: entry.needs,
            };
            return [{ origination, line, distance: entry.distance, gateway: this.gatewayOf(entry) }];
        });
    }
    aggregate({ prefix, line, options }, redistributed) {
        const isFrr = this.device.dialect === 'frr';
        if (!isFrr && redistributed.some(({ origination }) => origination.prefix.text === prefix.text)) {
            this.reading.remarks.unsupported(line, 'An aggregate for a prefix that the router also redistributes is not modelled.');
        }
        const stated = policy/* ORIGINS */.o.find((origin) => origin === options.get('origin'));
        const policies = this.policies(options.get('route-map') ?? options.get('attribute-map'), line, prefix.family);
        const aggregate = { summaryOnly: options.has('summary-only'), inheritsOrigin: isFrr && !stated };
        return {
            origination: { prefix, location: line.location, origin: stated ?? 'igp', policies, aggregate },
            line,
            distance: 0,
        };
    }
    policies(name, line, family, source) {
        if (name === undefined)
            return [];
        return this.reading
            .routeMapsOf(this.device)
            .policies(name, line, { place: 'origination', family, source });
    }
    gatewayOf({ gateway }) {
        return this.device.vendor.keepsGateway && !gateway?.text.startsWith('fe80:') ? gateway : undefined;
    }
    /** Only iBGP neighbours have to resolve the next hop that a route was originated with. */
    nextHop(entry, line) {
        const gateway = this.gatewayOf(entry);
        if (!gateway || !this.hasInternalPeers)
            return [];
        const change = { kind: 'next-hop', address: hostText(gateway), location: line.location };
        return [singleRule("the redistributed route's next hop", line, [], [change])];
    }
}

;// CONCATENATED MODULE: ./src/configs/routers/router.js


/** A loopback's address before any other. NX-OS takes the first interface, and the others the highest address. */
function electedAddress(device, wiring) {
    const usable = wiring
        .attached(device)
        .filter(({ address }) => address.host.family === 4 && !address.secondary && address.host.address >> 24n !== 127n);
    const loopbacks = usable.filter(({ port }) => isLoopback(port.config.key));
    const byName = (a, b) => a.port.config.key.localeCompare(b.port.config.key, 'en', { numeric: true });
    const byAddress = (a, b) => Number(b.address.host.address - a.address.host.address);
    return (loopbacks.length > 0 ? loopbacks : usable).sort(device.dialect === 'nxos' ? byName : byAddress)[0];
}
function routerIdOf(device, wiring) {
    const stated = numberSetting(device.bgp, 'router-id') ?? device.routerId?.value;
    const elected = stated === undefined ? electedAddress(device, wiring) : undefined;
    return elected ? Number(elected.address.host.address) : stated;
}
function buildRouter(device, bgp, originations, wiring) {
    const idSource = numberSetting(bgp, 'router-id') === undefined
        ? (device.routerId ?? electedAddress(device, wiring)?.address)
        : undefined;
    return {
        name: device.name,
        asn: bgp.asn,
        routerId: routerIdOf(device, wiring),
        clusterId: numberSetting(bgp, 'cluster-id'),
        location: bgp.line.location,
        settings: [bgp.line, ...settingLines(bgp), ...(idSource ? [idSource.line] : [])].map(({ location }) => location),
        originations,
        defaultLocalPref: numberSetting(bgp, 'local-preference'),
        alwaysCompareMed: ownSetting(bgp, 'always-compare-med')?.on,
    };
}

;// CONCATENATED MODULE: ./src/configs/routers/table-entries.js





const TRIALS_PER_PREFIX = 64;
const TRIALS_IN_ALL = 4000;
function shapeOf({ metric, hops, isExternal }) {
    return `${isExternal ? 'external ' : ''}metric ${metric} via ${hops[0]?.gateway?.text ?? ''}`;
}
class TableEntries {
    routing;
    trialsLeft = TRIALS_IN_ALL;
    constructor(routing) {
        this.routing = routing;
    }
    /** The forms that come from the given protocols. `usedAt` is the line that takes them into BGP. */
    of(device, prefix, protocols, usedAt) {
        const { routing } = this;
        const entries = [];
        const hasOspf = this.mayComeFromOspf(device, prefix);
        let isShadowed = false;
        for (const origin of routing.local(device).get(prefix.text) ?? []) {
            if (!routing.intact.hopsOf(device, origin))
                continue;
            const distance = distanceOf(origin);
            const isFirst = entries.length === 0 && !(hasOspf && distance > OSPF_DISTANCE);
            const links = this.linksUnder(device, origin);
            const source = sourceOf(origin, device, routing.wiring);
            const isAlways = links?.length === 0;
            const needs = isFirst && links ? (isAlways ? undefined : { links }) : this.whileBest(device, prefix, origin);
            entries.push({
                source,
                distance,
                metric: 0,
                gateway: isConnected(origin) ? undefined : origin.gateway,
                needs,
            });
            isShadowed = isAlways && distance <= OSPF_DISTANCE;
            if (isAlways)
                break;
        }
        const learnt = hasOspf && !isShadowed && protocols.includes('ospf') ? this.fromOspf(device, prefix, usedAt) : [];
        return [...entries, ...learnt].filter(({ source }) => protocols.includes(source.protocol));
    }
    /** The two ends of a wire lose its subnet together, so neither learns it from the other. */
    mayComeFromOspf(device, prefix) {
        if (!device.ospf)
            return false;
        const origins = this.routing.local(device).get(prefix.text) ?? [];
        const farPorts = origins.flatMap((origin) => (isConnected(origin) && origin.port.wire?.farPort) || []);
        return this.routing.offers(prefix).some((offer) => {
            const port = offer.port ?? (offer.origin && isConnected(offer.origin) ? offer.origin.port : undefined);
            return offer.device !== device && !(port && farPorts.includes(port));
        });
    }
    /** The links that alone decide whether the route is there; undefined if more does. */
    linksUnder(device, origin) {
        const { wiring } = this.routing;
        if (isConnected(origin))
            return wiresOf(origin.port);
        if (origin.port !== undefined)
            return wiresOf(wiring.port(device, origin.port));
        if (!origin.gateway)
            return [];
        const port = wiring.facing(device, origin.gateway)?.port;
        return port && !port.wire ? [] : undefined;
    }
    whileBest(device, prefix, origin) {
        const index = this.routing.local(device).get(prefix.text)?.indexOf(origin);
        const name = `${device.name} uses its own route ${index} for ${prefix.text}`;
        return { fact: this.routing.fact(name, (tables) => tables.best(device, prefix)?.origin === origin) };
    }
    /** The metric becomes the MED, so each metric and next hop that failures can bring about is a form of its own. */
    fromOspf(device, prefix, usedAt) {
        const shapes = this.foresee(device, prefix);
        const current = (tables) => {
            const route = tables.best(device, prefix);
            const shape = route && !route.origin ? shapeOf(route) : undefined;
            if (shape === undefined || shapes.has(shape))
                return shape;
            const message = `This line takes ${prefix.text} from OSPF, and its metric with ${[...tables.down].join(' and ')} down was not worked out. Check fewer failures at once, or back the prefix with a static route.`;
            throw new diagnostics/* InputError */.d([{ ...usedAt.location, message }]);
        };
        return [...shapes].map(([shape, { metric, hops, isExternal }]) => ({
            source: { protocol: 'ospf', tag: isExternal ? undefined : 0 },
            distance: OSPF_DISTANCE,
            metric,
            gateway: hops[0]?.gateway,
            isExternal,
            needs: {
                fact: this.routing.fact(`${device.name} has ${prefix.text} from OSPF, ${shape}`, (tables) => current(tables) === shape),
            },
        }));
    }
    /** Only a failure on the path in use can change the route, so those are tried, fewest first. */
    foresee(device, prefix) {
        const shapes = new Map();
        const trials = new Map([['', []]]);
        for (const down of trials.values()) {
            const tables = this.routing.tablesFor(new Set(down));
            const route = tables.ospf(device, prefix);
            if (route && !shapes.has(shapeOf(route)))
                shapes.set(shapeOf(route), route);
            for (const element of this.elementsUnder(tables.best(device, prefix), tables)) {
                const next = [...down, element].sort();
                if (trials.size >= TRIALS_PER_PREFIX || this.trialsLeft <= 0 || trials.has(next.join(' ')))
                    continue;
                this.trialsLeft--;
                trials.set(next.join(' '), next);
            }
        }
        return shapes;
    }
    elementsUnder(first, tables) {
        const elements = new Set();
        for (let route = first; route?.hops[0];) {
            const { port, next } = route.hops[0];
            if (port.wire)
                elements.add(port.wire.link).add(port.wire.far);
            if (!next)
                break;
            elements.add((0,network/* linkName */.K)(port.device.name, next.device.name)).add(next.device.name);
            route = tables.best(next.device, route.prefix);
        }
        return elements;
    }
}

;// CONCATENATED MODULE: ./src/configs/sessions/default-routes.js



/** The prefixes that a denying clause lets through to the next; undefined if one list cannot say that. */
function survivors({ matches }, family, line) {
    const [only, ...more] = matches;
    if (only?.kind !== 'prefix' || more.length > 0)
        return undefined;
    const list = only.list.map((entry) => ({ ...entry, permit: !entry.permit }));
    return { kind: 'prefix', list: [...list, ...anyPrefix(family, line)] };
}
/** FRR tests the routes in its BGP table. The others test their whole routing table. */
function casesFor({ device }, whileHolding, { changes }, family, { routing }) {
    if (whileHolding.length === 0)
        return [{ changes }];
    const others = device.dialect === 'frr'
        ? []
        : [...routing.localPrefixes(device), ...(device.ospf ? routing.ospfPrefixes : [])];
    const watched = others.filter((prefix) => prefix.family === family && prefixPasses(whileHolding, prefix));
    if (watched.length === 0)
        return [{ whileHolding, changes }];
    const fact = routing.fact(`${device.name} has a route for one of ${watched.map(({ text }) => text).join(' ')}`, (tables) => watched.some((prefix) => tables.best(device, prefix)));
    return [
        { needs: { fact }, changes },
        { whileHolding, changes },
    ];
}
function defaultRoutesOf(neighbor, family, reading) {
    const setting = neighbor.option('default-originate', family);
    if (!setting)
        return undefined;
    const { line, values } = setting;
    const [name = '', always] = values;
    const [policy] = name === ''
        ? []
        : reading.routeMapsOf(neighbor.device).policies(name, line, { place: 'origination', family });
    if (!policy)
        return [{ family, location: line.location, cases: [{ changes: [] }] }];
    const [first] = policy.clauses;
    if (neighbor.device.dialect === 'eos' && !always && !(first?.permit && first.matches.length === 0)) {
        reading.remarks.unsupported(line, 'EOS may send the default route whatever this route-map matches.');
    }
    const cases = [];
    const allowed = [];
    const outcomes = new Set();
    for (const clause of policy.clauses) {
        const { matches, permit, changes } = clause;
        if (!permit && matches.length === 0)
            break;
        if (matches.some((match) => match.kind === 'any' && match.of.length === 0))
            continue;
        const through = permit ? undefined : survivors(clause, family, line);
        const isOnPrefixes = matches.every((match) => prefixPasses([match], defaultRoute(family)) !== undefined);
        if (!isOnPrefixes || clause.call || clause.continueAt !== undefined || (!permit && !through)) {
            reading.remarks.unsupported(line, 'For default-originate, only a route-map that tests prefixes is modelled.');
            break;
        }
        if (through)
            allowed.push(through);
        if (!permit)
            continue;
        cases.push(...casesFor(neighbor, always ? [] : [...allowed, ...matches], clause, family, reading));
        outcomes.add(JSON.stringify(changes.map((change) => ('list' in change ? change.location : { ...change, location: 0 }))));
        if (matches.length === 0)
            break;
    }
    // FRR is known to take the first entry that any route matches.
    if (outcomes.size > 1 && neighbor.device.dialect !== 'frr') {
        reading.remarks.unsupported(line, "The entries of this route-map set different attributes, and which one acts depends on the order of the router's table.");
    }
    return [
        { family, location: line.location, cases: always && cases.length === 0 ? [{ changes: [] }] : cases },
    ];
}

;// CONCATENATED MODULE: ./src/configs/sessions/build-sessions.js





const DEFAULT_ALLOWED_LOOPS = 3;
function linesOf({ neighbor, port }, family) {
    const { shutdown } = port.config;
    const onPort = [...port.addresses, ...(shutdown ? [shutdown] : [])].map(({ line }) => line.location);
    return neighbor.locations(family).concat(onPort);
}
/** An option of the neighbour, or failing that of the whole address family. */
function flagOf(neighbor, name, family) {
    return (neighbor.setting(name, family) ?? ownSetting(neighbor.bgp, name, family))?.on;
}
function sendsAllPaths(sender, receiver, family) {
    const isAble = sender.device.dialect !== 'ios' ||
        (flagOf(sender, 'paths send', family) && flagOf(sender, 'select all', family));
    const receivesByDefault = receiver.device.dialect === 'frr' || receiver.device.dialect === 'eos';
    const isWelcome = !receiver.option('single path', family) &&
        (flagOf(receiver, 'paths receive', family) ?? receivesByDefault);
    return Boolean(flagOf(sender, 'all paths', family) && isAble && isWelcome);
}
/** Over a session of the other family, FRR takes an address from the same interface. */
function nextHopOf(end, family) {
    if (end.address?.family === family || !isInside(end))
        return end.address?.family === family ? end.address : undefined;
    if (family === 4 && (!end.address || end.neighbor.option('extended-nexthop')))
        return undefined;
    return end.port.addresses.find(({ host }) => host.family === family)?.host;
}
function reflection(end, family) {
    const { neighbor } = end;
    const { device, bgp } = neighbor;
    const self = neighbor.option('next-hop-self', family);
    // EOS treats reflected routes like any other, unless it is told to preserve them.
    const changesAll = device.dialect === 'eos' && !ownSetting(bgp, 'preserves-reflected')?.on;
    // An IPv4 route that is given an IPv6 next hop cannot keep the one that it had.
    const isOverIpv6 = family === 4 && !nextHopOf(end, family);
    return {
        toClient: neighbor.option('client', family) && true,
        nextHopSelf: isOverIpv6 ? 'always' : self && (changesAll || self.values[0] ? 'always' : 'unreflected'),
        changesReflected: changesAll || ownSetting(bgp, 'changes-reflected')?.on,
    };
}
function externalPath(neighbor, family) {
    const localAs = neighbor.option('local-as');
    const checksFirst = neighbor.device.dialect === 'nxos' && !neighbor.option('no-peer-as-check', family);
    return {
        sentAs: localAs && [neighbor.shownAs, ...(localAs.values[2] ? [] : [neighbor.bgp.asn])],
        peerAsCheck: neighbor.option('loop-detection') ? 'anywhere' : checksFirst ? 'first' : undefined,
    };
}
function sending(sender, receiver, family, internal, reading) {
    const { neighbor } = sender;
    const { device } = neighbor;
    const use = { direction: 'out', family, internal };
    const sendsCommunities = flagOf(neighbor, 'send-community', family) ?? device.vendor.sendsCommunities;
    return {
        exportPolicies: filtersOf(neighbor, use, reading.routeMapsOf(device), reading.remarks),
        stripCommunities: !sendsCommunities || undefined,
        addPaths: sendsAllPaths(neighbor, receiver.neighbor, family) || undefined,
        defaultRoutes: defaultRoutesOf(neighbor, family, reading),
        ...(internal ? reflection(sender, family) : externalPath(neighbor, family)),
    };
}
function build(connection, sender, receiver, family, reading) {
    const { internal, routed, needs } = connection;
    const { neighbor } = receiver;
    const [origin, count] = neighbor.option('allowas-in', family)?.values ?? [];
    const weight = neighbor.option('weight', family)?.values[0];
    const nextHop = nextHopOf(sender, family);
    const use = { direction: 'in', family, internal };
    const session = {
        from: nameOf(sender),
        to: nameOf(receiver),
        location: neighbor.line.location,
        settings: [
            ...new Set([...linesOf(receiver, family), ...(isInside(sender) ? linesOf(sender, family) : [])]),
        ],
        families: [family],
        internal,
        needs,
        routed: routed || undefined,
        nextHop: nextHop && { [family]: hostText(nextHop) },
        exportPolicies: [],
        importPolicies: filtersOf(neighbor, use, reading.routeMapsOf(neighbor.device), reading.remarks),
        allowOwnAs: origin === undefined ? undefined : origin ? 'origin' : Number(count || DEFAULT_ALLOWED_LOOPS),
        weight: weight === undefined ? undefined : Number(weight),
        fromClient: internal ? neighbor.option('client', family) && true : undefined,
        ...(isInside(sender) && sending(sender, receiver, family, internal, reading)),
    };
    return { session, family, sender, receiver };
}
/** One session for each direction and family. A full tie goes to the lowest neighbour address. */
function build_sessions_buildSessions(connections, reading) {
    const built = connections.flatMap((connection) => {
        const { near, far } = connection;
        const families = near.neighbor.families.filter((family) => !isInside(far) || far.neighbor.families.includes(family));
        return families.flatMap((family) => [
            build(connection, far, near, family, reading),
            ...(isInside(far) ? [build(connection, near, far, family, reading)] : []),
        ]);
    });
    const rank = ({ sender }) => sender.address?.address ?? 1n << 128n;
    return built.sort((a, b) => Number(rank(a) - rank(b)));
}

;// CONCATENATED MODULE: ./src/configs/sessions/neighbor.js





const UNLIMITED_TTL = 255;
/** A neighbour or listen range with its groups, templates and the vendor's defaults taken into account. */
class Neighbor {
    device;
    bgp;
    peer;
    line;
    families;
    /** Its address; for an FRR interface neighbour on a /30 or /31, the other address there. */
    host;
    places = new Map();
    lineages = new Map();
    constructor(device, bgp, peer) {
        this.device = device;
        this.bgp = bgp;
        this.peer = peer;
        this.line = peer.line;
        this.host = peer.host ?? this.otherEnd();
        this.families = [4, 6].filter((family) => this.isActive(family));
    }
    /** Undefined unless the option is on. */
    option(name, family) {
        const setting = this.setting(name, family);
        return setting?.on ? setting : undefined;
    }
    setting(name, family) {
        for (const peer of this.lineage(family)) {
            const setting = ownSetting(peer, name, family);
            if (setting)
                return setting;
        }
        return undefined;
    }
    lineage(family) {
        return (0,collections/* remember */.kY)(this.lineages, family, () => lineage(this.bgp, this.peer, family));
    }
    /** Where it and all that it inherits from are configured. */
    locations(family) {
        return (0,collections/* remember */.kY)(this.places, family, () => this.lineage(family)
            .flatMap((peer) => [
            peer.line,
            ...settingLines(peer),
            ...[...peer.parents.values()].map(({ line }) => line),
        ])
            .map(({ location }) => location));
    }
    /** The ASN that the router shows to this neighbour. */
    get shownAs() {
        return Number(this.option('local-as')?.values[0] ?? this.bgp.asn);
    }
    /** The ASN that the neighbour must have, where the configuration allows only one. */
    get expectedAs() {
        const stated = this.option('remote-as')?.values[0];
        return stated === 'internal' ? this.bgp.asn : Number(stated) || undefined;
    }
    accepts(asn) {
        const filter = this.option('peer-filter')?.values[0];
        if (filter !== undefined) {
            const entries = this.device.peerFilters.get(filter)?.entries;
            return ((entries && inOrder(entries).find(({ test }) => test[0] <= asn && asn <= test[1])?.permit) ?? false);
        }
        const stated = this.option('remote-as')?.values[0];
        return stated === 'auto' || (stated === 'external' ? asn !== this.bgp.asn : asn === this.expectedAs);
    }
    /** How many hops away the neighbour may be. */
    reach(internal) {
        return Number(this.option('ttl-security')?.values[0] ?? this.sentTtl(internal));
    }
    sentTtl(internal) {
        const multihop = this.option('multihop');
        return internal || this.option('ttl-security')
            ? UNLIMITED_TTL
            : multihop
                ? Number(multihop.values[0] || UNLIMITED_TTL)
                : 1;
    }
    /** Whether the neighbour's address must be on one of the router's subnets. */
    mustBeConnected(internal) {
        return (this.reach(internal) === 1 && !this.option('unconnected') && !ownSetting(this.bgp, 'unconnected')?.on);
    }
    get isShutDown() {
        return this.option('shutdown') !== undefined || ownSetting(this.bgp, 'shutdown')?.on === true;
    }
    isActive(family) {
        const stated = this.setting('activate', family);
        if (stated)
            return stated.on;
        const { dialect } = this.device;
        if (dialect === 'frr')
            return (this.lineage().at(-1) ?? this.peer).bornActive.includes(family);
        const transport = (this.peer.host ?? this.peer.range)?.family ?? 6;
        if (dialect !== 'eos')
            return family === transport && this.peer.bornActive.includes(family);
        if (family === 4 && transport === 6)
            return ownSetting(this.bgp, 'ipv4 over ipv6')?.on ?? false;
        return family === transport && (ownSetting(this.bgp, `default ipv${family}-unicast`)?.on ?? family === 4);
    }
    otherEnd() {
        if (this.device.dialect !== 'frr' || this.peer.port === undefined || this.option('v6only'))
            return undefined;
        const address = this.device.interfaces
            .get(this.peer.port)
            ?.addresses.find(({ host }) => host.family === 4);
        if (address?.prefix.length !== 30 && address?.prefix.length !== 31)
            return undefined;
        return hostOf(4, address.host.address ^ (address.prefix.length === 31 ? 1n : 3n));
    }
}
function reportGaps(neighbor, remarks) {
    const { device, bgp, families, host } = neighbor;
    for (const family of families) {
        for (const peer of neighbor.lineage(family)) {
            remarks.raise(peer.gaps.filter(({ scope }) => scope === 'any' || scope === family));
            for (const { name, line } of peer.parents.values()) {
                if (!bgp.groups.has(name))
                    remarks.warn(line, `The peer group or template "${name}" is not defined.`);
            }
        }
    }
    const filter = neighbor.option('peer-filter');
    remarks.raise(device.peerFilters.get(filter?.values[0] ?? '')?.gaps ?? []);
    if (host?.text.startsWith('fe80:')) {
        remarks.unsupported(neighbor.line, 'A neighbour at a link-local address is not modelled. Name its interface instead.');
    }
}
function neighborsOf(device, remarks) {
    const { bgp } = device;
    if (!bgp)
        return [];
    for (const group of bgp.groups.values()) {
        if (!group.isDeclared)
            remarks.warn(group.line, `"${group.name}" is neither a neighbour nor a declared peer group.`);
    }
    return [...bgp.peers.values()].flatMap((peer) => {
        const { port, line } = peer;
        const neighbor = new Neighbor(device, bgp, peer);
        if (!neighbor.isShutDown)
            reportGaps(neighbor, remarks);
        if (!neighbor.option('remote-as') && !neighbor.option('peer-filter')) {
            remarks.warn(line, `The neighbour ${peer.name} has no remote-as, so it has no session.`);
            return [];
        }
        // FRR finds its interfaces in the kernel, so they need not be in the file.
        if (port !== undefined && device.dialect === 'frr')
            (0,collections/* remember */.kY)(device.interfaces, port, () => newInterface(port, line));
        return [neighbor];
    });
}

;// CONCATENATED MODULE: ./src/configs/sessions/agreement.js

function clearPassword(neighbor) {
    const [type, text] = neighbor.option('password')?.values ?? [];
    return type === '' || type === '0' ? text : undefined;
}
function ownObjection(near, asn, name) {
    if (near.isShutDown)
        return `${near.device.name} has shut it down`;
    if (near.accepts(asn))
        return undefined;
    const expected = near.expectedAs === undefined ? `does not accept that AS` : `expects AS ${near.expectedAs}`;
    return `${name} is in AS ${asn}, but ${near.device.name} ${expected}`;
}
/** Why two routers that reach each other exchange no unicast routes. */
function objection(a, b, idOf) {
    const stated = ownObjection(a, b.shownAs, b.device.name) ?? ownObjection(b, a.shownAs, a.device.name);
    if (stated !== undefined)
        return stated;
    if (!a.families.some((family) => b.families.includes(family)))
        return 'no address family is activated at both ends';
    if ([a, b].every((end) => end.option('passive') ?? end.peer.range))
        return 'both ends are passive';
    const refusesTtl = (guard, sender) => sender.sentTtl(a.shownAs === b.shownAs) + Number(guard.option('ttl-security')?.values[0] ?? Infinity) <=
        UNLIMITED_TTL;
    if (refusesTtl(a, b) || refusesTtl(b, a))
        return 'only one end has TTL security';
    if (!a.option('password') !== !b.option('password'))
        return 'only one end has a password';
    const passwords = [clearPassword(a), clearPassword(b)];
    if (!passwords.includes(undefined) && passwords[0] !== passwords[1])
        return 'the passwords differ';
    // RFC 6286 lets routers of different ASes share an ID, but IOS does not.
    const needsOwnId = a.shownAs === b.shownAs || a.device.dialect === 'ios' || b.device.dialect === 'ios';
    const id = idOf(a.device);
    return needsOwnId && id !== undefined && id === idOf(b.device)
        ? 'both routers have the same ID'
        : undefined;
}

;// CONCATENATED MODULE: ./src/configs/sessions/externals.js




/** The ASN of an external that announces nothing and that no line gives a number to. */
const UNKNOWN_AS = 0;
const IN_OTHER_VRF = 'This neighbour is in another VRF of a configured device, and the routes that it sends are not modelled.';
function strangersOf(neighbor, requests, wiring) {
    const { device, host, peer } = neighbor;
    const { range } = peer;
    const listed = range &&
        requests.flatMap(({ address }) => tryHost(address ?? '') ?? []).filter((at) => (0,net_prefix/* covers */.hU)(range, at));
    const addresses = listed?.filter((at) => !neighbor.bgp.peers.has(hostText(at))) ?? [host];
    return addresses.flatMap((address) => {
        const port = address ? wiring.facing(device, address)?.port : wiring.port(device, peer.port);
        const far = port && wiring.cables.farEnd(device, port.config.key);
        const cabled = far?.device ? undefined : far?.name;
        const isStranger = address ? wiring.holders(address).length === 0 : cabled !== undefined;
        return isStranger ? [{ neighbor, address, port, cabled }] : [];
    });
}
/** By address, then by cable, then by an ASN that only one request has. */
function matchRequests(strangers, requests, wiring) {
    const byAddress = new Map(requests.map((request) => [tryHost(request.address ?? request.name)?.text, request]));
    const byName = new Map(requests.map((request) => [request.name, request]));
    for (const stranger of strangers) {
        const { address, cabled } = stranger;
        const named = byName.get(cabled ?? '');
        stranger.request =
            (address && byAddress.get(address.text)) ??
                (address && named?.address !== undefined && tryHost(named.address)?.family === address.family
                    ? undefined
                    : named);
    }
    const taken = new Set(strangers.map(({ request }) => request));
    const open = (0,collections/* groupBy */.$z)(requests.filter((request) => request.address === undefined && !taken.has(request)), ({ asn }) => asn);
    for (const stranger of strangers) {
        const { device, expectedAs } = stranger.neighbor;
        const sameAs = (expectedAs !== undefined && open.get(expectedAs)) || [];
        const joined = sameAs.filter(({ name }) => wiring.cables.joins(device, name));
        const candidates = joined.length > 0 ? joined : sameAs;
        if (candidates.length === 1)
            stranger.request ??= candidates[0];
    }
}
/** A port goes down with the external that it alone leads to. */
function addWires(byPort, wiring) {
    for (const [port, [far, ...more]] of byPort) {
        const isShared = port.addresses.some(({ prefix }) => (wiring.subnets.get(prefix.text)?.length ?? 0) > 1);
        if (far === undefined || more.some((name) => name !== far) || isShared || !isWired(port.config.key))
            continue;
        port.wire ??= { link: wiring.link(port.device.name, far), far };
    }
}
function findOutside(neighbors, requests, wiring, remarks) {
    const strangers = neighbors.flatMap((neighbor) => neighbor.families.length > 0 ? strangersOf(neighbor, requests, wiring) : []);
    matchRequests(strangers, requests, wiring);
    const inOtherVrfs = new Set(wiring.devices
        .flatMap(({ interfaces }) => [...interfaces.values()])
        .flatMap(({ inOtherVrf, addresses }) => (inOtherVrf ? addresses.map(({ host }) => host.text) : [])));
    const externals = new Map();
    const byPort = new Map();
    const outside = strangers.map(({ neighbor, address, port, cabled = '', request }) => {
        const asn = request?.asn ?? neighbor.expectedAs ?? UNKNOWN_AS;
        if (request && asn === UNKNOWN_AS) {
            remarks.fail({
                ...request.location,
                message: `The configurations give no ASN for "${request.name}". Add its "asn".`,
            });
        }
        if (!request && !neighbor.isShutDown && inOtherVrfs.has(address?.text ?? ''))
            remarks.unsupported(neighbor.line, IN_OTHER_VRF);
        const plain = request?.name ?? (address ? hostText(address) : cabled);
        // One address can stand for different neighbours on different routers.
        const isTaken = !request && (externals.get(plain)?.asn ?? asn) !== asn;
        const name = isTaken ? `${plain}@${neighbor.device.name}` : plain;
        const location = request?.location ?? neighbor.line.location;
        const external = (0,collections/* remember */.kY)(externals, name, () => ({
            name,
            asn,
            location,
            announces: [],
            mightAnnounce: [],
        }));
        if (port)
            (0,collections/* append */.BC)(byPort, port, name);
        return { neighbor, external, address, request };
    });
    addWires(byPort, wiring);
    return outside;
}

;// CONCATENATED MODULE: ./src/configs/sessions/transport.js








function statedSource({ device }, stated, remote, wiring) {
    const host = tryHost(stated);
    if (host)
        return wiring.holders(host).filter(({ port }) => port.device === device);
    const port = wiring.port(device, portKey(stated, device.dialect));
    const addresses = port ? wiring.sources(port, remote.family) : [];
    // FRR takes the interface's address that has the most leading bits in common with the neighbour's.
    const unlike = ({ address }) => (address ^ remote.address).toString(2).length;
    if (device.dialect === 'frr')
        addresses.sort((a, b) => unlike(a.host) - unlike(b.host));
    return port ? addresses.slice(0, 1).map((address) => ({ port, address })) : [];
}
/** The addresses that the router may connect from. */
function sourcesOf(neighbor, remote, tables, wiring) {
    const stated = neighbor.option('update-source')?.values[0];
    if (stated !== undefined)
        return statedSource(neighbor, stated, remote, wiring).filter(({ port }) => isLive(port, tables.down));
    return (tables.lookup(neighbor.device, remote, true)?.hops ?? []).flatMap(({ port, gateway = remote }) => {
        const addresses = wiring.sources(port, remote.family);
        const address = addresses.find(({ prefix }) => (0,net_prefix/* covers */.hU)(prefix, gateway)) ?? addresses[0];
        return address ? [{ port, address }] : [];
    });
}
/** The way of the packets from one end to the other. */
function journey(from, address, to, internal) {
    return { from: from.neighbor.device, address, to, ttl: from.neighbor.reach(internal) };
}
/** Without multihop, the neighbour must be on a subnet of the router's. FRR lets a static route do as well. */
function isNearEnough(neighbor, remote, internal, tables) {
    if (!neighbor.mustBeConnected(internal))
        return true;
    const origin = tables.resolve(neighbor.device, remote)?.origin;
    return origin !== undefined && (isConnected(origin) || neighbor.device.dialect === 'frr');
}
function mayConnect({ neighbor, address }, remote, tables, wiring) {
    const { device, peer } = neighbor;
    if (peer.range ?? neighbor.option('passive'))
        return false;
    const viaDefault = device.dialect !== 'ios' && resolvesViaDefault(device, remote.family);
    return (tables.lookup(device, remote, viaDefault) !== undefined &&
        sourcesOf(neighbor, remote, tables, wiring).some((source) => source.address.host.text === address?.text));
}
/** Whether a TCP connection between ends that share no link comes up. An external is taken to do its part. */
function isReachable(near, far, internal, tables, wiring) {
    const [here, there] = [near.address, far.address];
    if (!here || !there || !isLive(near.port, tables.down))
        return false;
    const arrives = (from, address, to) => isNearEnough(from.neighbor, address, internal, tables) &&
        trace(journey(from, address, to, internal), tables, wiring).arrives;
    if (!isInside(far))
        return !tables.down.has(far.external.name) && arrives(near, there);
    return ((mayConnect(near, there, tables, wiring) || mayConnect(far, here, tables, wiring)) &&
        arrives(near, there, far.neighbor.device) &&
        arrives(far, here, near.neighbor.device));
}

;// CONCATENATED MODULE: ./src/configs/sessions/connect.js









/** Pairs the neighbour statements of different routers, and keeps the pairs that come up. */
class Connector {
    neighbors;
    routing;
    idOf;
    remarks;
    connections = [];
    lookups = [];
    byDevice;
    byName;
    made = new Set();
    connected = new Set();
    reasons = new Map();
    wiring;
    constructor(neighbors, routing, idOf, remarks) {
        this.neighbors = neighbors;
        this.routing = routing;
        this.idOf = idOf;
        this.remarks = remarks;
        this.wiring = routing.wiring;
        this.byDevice = (0,collections/* groupBy */.$z)(neighbors, ({ device }) => device);
        this.byName = new Map(neighbors.map((one) => [`${one.device.name} ${one.host?.text ?? one.peer.name}`, one]));
    }
    connect(outside) {
        const outward = new Set(outside.map(({ neighbor }) => neighbor));
        const inward = this.neighbors.filter((one) => one.families.length > 0 && !one.peer.range && !outward.has(one));
        const uncabled = inward.filter((one) => !one.host && !this.wiring.cables.farEnd(one.device, one.peer.name));
        for (const neighbor of inward) {
            if (neighbor.host)
                this.connectNumbered(neighbor, neighbor.host);
            else
                this.connectUnnumbered(neighbor, uncabled);
        }
        for (const end of outside)
            this.connectOutside(end);
        for (const [neighbor, reason] of this.reasons) {
            if (this.connected.has(neighbor))
                continue;
            this.remarks.warn(neighbor.line, `The session from ${neighbor.device.name} to ${neighbor.peer.name} stays down: ${reason}.`);
        }
    }
    statementFor(device, address) {
        const ranges = () => (this.byDevice.get(device) ?? []).filter(({ peer }) => peer.range && (0,net_prefix/* covers */.hU)(peer.range, address));
        const narrowest = (a, b) => (b.peer.range?.length ?? 0) - (a.peer.range?.length ?? 0);
        return this.byName.get(`${device.name} ${address.text}`) ?? ranges().sort(narrowest)[0];
    }
    connectNumbered(neighbor, remote) {
        const { wiring } = this;
        const holders = wiring.holders(remote).filter(({ port }) => port.device !== neighbor.device);
        const sources = sourcesOf(neighbor, remote, this.routing.intact, wiring);
        const found = [];
        this.reasons.set(neighbor, holders.length === 0 ? 'that is its own address' : 'it has no route there, or no address to send from');
        if (sources.length === 0)
            this.noteLookup(neighbor, remote, [neighbor.device]);
        for (const { port } of holders) {
            for (const source of sources) {
                const address = source.address.host;
                const other = this.statementFor(port.device, address);
                const near = { neighbor, address, port: source.port };
                if (!other)
                    this.reasons.set(neighbor, `${port.device.name} has no neighbour ${hostText(address)}`);
                else if (this.join(near, { neighbor: other, address: remote, port }))
                    found.push(port.device);
            }
        }
        if (new Set(found).size > 1) {
            this.remarks.unsupported(neighbor.line, `This could be any of ${found.map(({ name }) => name).join(', ')}. Add the cable to "links".`);
        }
    }
    connectUnnumbered(neighbor, uncabled) {
        const { device, line, peer } = neighbor;
        const port = this.wiring.port(device, peer.port);
        const farPort = port?.wire?.farPort;
        const other = farPort && this.byName.get(`${farPort.device.name} ${farPort.config.key}`);
        const end = this.wiring.cables.farEnd(device, peer.name);
        if (port && farPort && other && !other.host)
            return void this.join({ neighbor, port }, { neighbor: other, port: farPort });
        this.reasons.set(neighbor, end ? `${end.name} has no neighbour on that cable` : 'no cable is known for that interface');
        if (neighbor.isShutDown || port?.up === false)
            return;
        if (end?.device?.interfaces.get(end.key ?? '')?.inOtherVrf)
            this.remarks.unsupported(line, IN_OTHER_VRF);
        const couldPair = (one) => one.device !== device && objection(neighbor, one, this.idOf) === undefined;
        if (end ? end.key === undefined : !this.wiring.cables.hasAny(device) || uncabled.some(couldPair)) {
            this.remarks.unsupported(line, 'No cable says which port this interface leads to. Add it to "links", or name a "topology".');
        }
    }
    connectOutside(outside) {
        const { neighbor, external, address, request } = outside;
        const { device, line, peer } = neighbor;
        const refusal = external.asn === UNKNOWN_AS && !neighbor.isShutDown
            ? undefined
            : ownObjection(neighbor, external.asn, external.name);
        if (refusal !== undefined)
            return void this.reasons.set(neighbor, refusal);
        const [source] = address ? sourcesOf(neighbor, address, this.routing.intact, this.wiring) : [];
        const port = address ? source?.port : this.wiring.port(device, peer.port);
        if (port &&
            this.establish({ neighbor, port, address: source?.address.host }, outside, external.asn === neighbor.bgp.asn))
            return;
        if (!port)
            this.reasons.set(neighbor, 'it has no route there, or no address to send from');
        if (!address)
            return;
        this.noteLookup(neighbor, address, [device]);
        const ports = this.wiring.portsOn(device);
        const hasSubnet = ports.some(({ addresses }) => addresses.some(({ prefix }) => (0,net_prefix/* covers */.hU)(prefix, address)));
        const isBare = ports.every(({ addresses }) => addresses.every(({ host, prefix }) => host.length === prefix.length));
        if (device.dialect === 'frr' && !hasSubnet && !port && (request ?? isBare)) {
            this.remarks.unsupported(line, "No interface in this file is on the neighbour's subnet. If the address is set outside FRR, add it here too.");
        }
    }
    join(near, far) {
        const refusal = objection(near.neighbor, far.neighbor, this.idOf);
        if (refusal === undefined)
            return this.establish(near, far, near.neighbor.shownAs === far.neighbor.shownAs);
        this.reasons.set(near.neighbor, refusal);
        return false;
    }
    establish(near, far, internal) {
        const spell = (end) => `${nameOf(end)} ${end.address ? hostText(end.address) : isInside(end) ? end.port.config.key : ''}`;
        const key = `session ${[spell(near), spell(far)].sort().join(' to ')}`;
        if (this.made.has(key))
            return true;
        const farPort = isInside(far) ? far.port : undefined;
        const routed = !this.shareLink(near, far, farPort);
        const refusal = routed
            ? this.routedRefusal(near, far, internal)
            : near.port.up && farPort?.up !== false
                ? undefined
                : 'its interface is down';
        if (refusal !== undefined) {
            this.reasons.set(near.neighbor, refusal);
            return false;
        }
        const needs = routed
            ? { fact: this.routing.fact(key, (tables) => isReachable(near, far, internal, tables, this.wiring)) }
            : {
                links: [...new Set([this.wiring.link(nameOf(near), nameOf(far)), ...wiresOf(near.port, farPort)])],
            };
        this.connections.push({ near, far, internal, routed, needs });
        this.made.add(key);
        this.connected.add(near.neighbor);
        if (isInside(far))
            this.connected.add(far.neighbor);
        return true;
    }
    shareLink(near, far, farPort) {
        if (!near.address || !far.address)
            return true;
        const faces = ({ addresses }, host) => addresses.some(({ prefix }) => (0,net_prefix/* covers */.hU)(prefix, host));
        return (faces(near.port, far.address) &&
            (!farPort || (faces(farPort, near.address) && this.wiring.meet(near.port, farPort))));
    }
    routedRefusal(near, far, internal) {
        const { wiring, routing } = this;
        const directions = [[near, far], ...(isInside(far) ? [[far, near]] : [])];
        for (const [{ neighbor }, { address }] of directions) {
            if (address && !isNearEnough(neighbor, address, internal, routing.intact)) {
                return `${hostText(address)} is on none of ${neighbor.device.name}'s subnets, and it has no ebgp-multihop`;
            }
        }
        for (const [from, to] of directions) {
            if (!to.address)
                continue;
            const target = isInside(to) ? to.neighbor.device : undefined;
            const { arrives, leaves, visited } = trace(journey(from, to.address, target, internal), routing.intact, wiring);
            this.noteLookup(from.neighbor, to.address, visited);
            if (leaves && !arrives) {
                this.remarks.unsupported(from.neighbor.line, 'The way to this neighbour leads through a device that has no configuration.');
            }
        }
        return isReachable(near, far, internal, routing.intact, wiring)
            ? undefined
            : 'the two addresses cannot reach each other';
    }
    noteLookup(neighbor, address, devices) {
        const internal = neighbor.expectedAs === neighbor.bgp.asn;
        if (!neighbor.isShutDown && !neighbor.mustBeConnected(internal))
            this.lookups.push({ neighbor, address, devices });
    }
}

;// CONCATENATED MODULE: ./src/configs/sessions/own-next-hop.js





function refusal({ origination: { prefix, location } }) {
    const empty = (0,pattern/* compilePattern */.E)('^$', 'as-path');
    const matches = [
        { kind: 'prefix', list: [{ permit: true, test: (0,net_prefix/* exactly */.pV)(prefix), location }] },
        { kind: 'as-path', list: 'value' in empty ? [{ permit: true, test: empty.value, location }] : [] },
    ];
    return { location, matches, permit: false, changes: [] };
}
/**
 * Over eBGP, a next hop on the shared subnet is passed on unchanged. So a static route that points at a neighbour
 * comes to that neighbour with its own address as next hop, and is dropped.
 */
function withoutOwnNextHops(built, originated, remarks) {
    const byGateway = new Map();
    return built.map((one) => {
        const { session, sender, receiver, family } = one;
        if (!isInside(sender) || !receiver.address || session.internal || session.routed)
            return one;
        const { device } = sender.neighbor;
        const all = originated.get(device) ?? [];
        const pointing = (0,collections/* remember */.kY)(byGateway, device, () => (0,collections/* groupBy */.$z)(all, ({ gateway }) => gateway?.text)).get(receiver.address.text);
        if (!pointing ||
            sender.neighbor.option('next-hop-self', family) ||
            nextHopsSetBy(session.exportPolicies).size > 0)
            return one;
        const refusals = pointing.flatMap((route) => {
            const { prefix, origin } = route.origination;
            const rivals = all.filter((other) => other.origination.prefix.text === prefix.text && !pointing.includes(other));
            if (rivals.length === 0)
                return [refusal(route)];
            if (origin === 'igp' || !rivals.some(({ origination }) => origination.origin === 'igp')) {
                remarks.unsupported(route.line, `Whether ${session.to} accepts ${prefix.text} depends on which of several next hops it is announced with.`);
            }
            return [];
        });
        const { location } = session;
        const clauses = [...refusals, { location, matches: [], permit: true, changes: [] }];
        const policy = { name: 'the rule that a router refuses itself as next hop', location, clauses };
        return { ...one, session: { ...session, exportPolicies: [policy, ...session.exportPolicies] } };
    });
}

// EXTERNAL MODULE: ./src/net/community.js
var net_community = __webpack_require__(8660);
;// CONCATENATED MODULE: ./src/configs/sessions/well-known.js


/** What a router does unasked, after its own policy, to a route from eBGP that has the community. */
const REACTIONS = [
    {
        name: 'graceful-shutdown (RFC 8326)',
        community: 0xffff0000,
        dialects: ['frr', 'nxos'],
        change: (location) => ({ kind: 'local-pref', value: 0, location }),
    },
    {
        name: 'blackhole (RFC 7999)',
        community: 0xffff029a,
        dialects: ['frr'],
        change: (location) => ({ kind: 'add-communities', communities: [net_community/* NO_EXPORT */.PD], location }),
    },
];
function policyFor({ name, community, change }, location) {
    const list = [{ permit: true, test: { kind: 'all', communities: [community] }, location }];
    const clauses = [
        { location, matches: [{ kind: 'communities', list }], permit: true, changes: [change(location)] },
        { location, matches: [], permit: true, changes: [] },
    ];
    return { name, location, clauses };
}
function communitiesSet(routers, sessions) {
    const { changes } = (0,walk_policies/* partsOf */.CI)([
        ...sessions.flatMap(({ importPolicies, exportPolicies }) => [...importPolicies, ...exportPolicies]),
        ...routers.flatMap(({ originations }) => originations.flatMap(({ policies = [] }) => policies)),
    ]);
    const onDefaults = sessions.flatMap(({ defaultRoutes = [] }) => defaultRoutes.flatMap(({ cases }) => cases));
    const all = [...changes, ...onDefaults.flatMap((one) => one.changes)];
    return new Set(all.flatMap((change) => ('communities' in change ? change.communities : [])));
}
/** Adds the reactions to communities that can occur: that a policy sets, or that an external could send. */
function withReactions(built, routers, hearsExternals) {
    const occurring = communitiesSet(routers, built.map(({ session }) => session));
    const possible = REACTIONS.filter(({ community }) => hearsExternals || occurring.has(community));
    return built.map(({ session, receiver }) => {
        const due = possible.filter(({ dialects }) => !session.internal && dialects.includes(receiver.neighbor.device.dialect));
        if (due.length === 0)
            return session;
        return {
            ...session,
            importPolicies: [...session.importPolicies, ...due.map((one) => policyFor(one, session.location))],
        };
    });
}

;// CONCATENATED MODULE: ./src/configs/underlay/cables.js



/** From the closest likeness to the loosest: as written, in any case, without a domain, without padding zeros. */
const SPELLINGS = [
    (name) => name,
    (name) => name.toLowerCase(),
    (name) => name
        .toLowerCase()
        .replace(/\.[a-z].*/, '')
        .replace(/(?<!\d)0+(?=\d)/g, ''),
];
/** Which device and interface is at the other end of each cable. */
class Cables {
    externals;
    /** Pairs of configured devices. */
    pairs = [];
    /** The names in cables that stand for a configured device. */
    recognised = new Set();
    ends = new Map();
    others = new Map();
    indexes;
    constructor(devices, cables, externals, remarks) {
        this.externals = externals;
        const names = [
            (device) => device.name,
            ({ line }) => (0,device_name/* nameFromPath */.Zy)(line.location.file),
        ];
        this.indexes = SPELLINGS.flatMap((spell) => names.map((nameOf) => ({ spell, devices: (0,collections/* groupBy */.$z)(devices, (device) => spell(nameOf(device))) })));
        for (const cable of cables) {
            const [a, b] = [this.resolve(cable.a), this.resolve(cable.b)];
            if (a.device && b.device && a.device !== b.device)
                this.pairs.push([a.name, b.name]);
            if ([this.plug(a, b), this.plug(b, a)].includes(false)) {
                remarks.fail({ ...cable.location, message: 'A port of this cable already has another cable.' });
            }
        }
    }
    hasAny(device) {
        return this.ends.has(device);
    }
    /** Whether a cable joins the device to something of this name that has no configuration. */
    joins(device, name) {
        return this.others.get(device)?.has(name) ?? false;
    }
    /** A sub-interface goes where its parent does, and a port-channel where its members do. */
    farEnd(device, key) {
        const ends = this.ends.get(device);
        const direct = ends?.get(key);
        if (direct || !ends)
            return direct;
        const [, parent, suffix] = /^([^.]+)(\.\d+)$/.exec(key) ?? [];
        const beyond = parent === undefined ? undefined : this.farEnd(device, parent);
        if (beyond)
            return { ...beyond, key: beyond.key && `${beyond.key}${suffix}` };
        if (!key.startsWith('port-channel'))
            return undefined;
        const members = [...ends].flatMap(([member, end]) => device.interfaces.get(member)?.bundle === key ? [end] : []);
        const [first] = members;
        if (!first || members.some(({ name }) => name !== first.name))
            return undefined;
        return { ...first, key: first.device?.interfaces.get(first.key ?? '')?.bundle };
    }
    resolve({ device: name, port }) {
        const candidates = this.externals.has(name)
            ? []
            : this.indexes.map(({ spell, devices }) => devices.get(spell(name)));
        const device = candidates.find((found) => found?.length === 1)?.[0];
        if (!device)
            return { name };
        this.recognised.add(name);
        return { name: device.name, device, key: port === undefined ? undefined : portKey(port, device.dialect) };
    }
    plug({ device, key }, far) {
        if (device && !far.device)
            this.others.set(device, (this.others.get(device) ?? new Set()).add(far.name));
        if (!device || key === undefined)
            return true;
        const ends = this.ends.get(device) ?? new Map();
        const old = ends.get(key);
        this.ends.set(device, ends.set(key, far));
        return !old || (old.name === far.name && old.key === far.key);
    }
}

;// CONCATENATED MODULE: ./src/configs/underlay/ospf-externals.js



/** IOS-XE 16 made `subnets` the default. */
function takesSubnets({ dialect, version = 0 }, { options }) {
    return dialect !== 'ios' || version >= 16 || options.has('subnets');
}
function ospfExternalsOf(device, wiring, routeMaps, remarks) {
    const offer = (redistribution, prefix, origin) => {
        if (!redistribution || prefix.family !== 4)
            return [];
        const { line, options } = redistribution;
        if (!takesSubnets(device, redistribution) && prefix.length > classfulPrefix(prefix).length)
            return [];
        const name = options.get('route-map');
        const use = { place: 'ospf', family: 4, source: origin && sourceOf(origin, device, wiring) };
        const [policy] = name === undefined ? [] : routeMaps.policies(name, line, use);
        const clause = policy?.clauses.find(({ matches }) => prefixPasses(matches, prefix) !== false);
        if (policy && !clause)
            return [];
        const isPlain = !clause || (prefixPasses(clause.matches, prefix) && clause.continueAt === undefined && !clause.call);
        if (!isPlain || (policy && prefix.length === 0)) {
            remarks.unsupported(line, 'For OSPF, only route-maps that choose by prefix, interface or tag are modelled.');
        }
        if (clause?.permit === false)
            return [];
        const set = clause?.changes.flatMap((change) => (change.kind === 'med' ? [change.value] : []))[0];
        const metric = set ?? numberOption(options, 'metric') ?? (prefix.length === 0 ? 1 : device.vendor.externalMetric);
        return [{ device, prefix, origin, metric, isType1: options.get('metric-type') === '1' }];
    };
    const redistributions = device.ospf?.shutdown ? undefined : device.ospf?.redistributions;
    if (!redistributions)
        return [];
    const byDefault = redistributions.get('default');
    const forStatic = ({ prefix }) => prefix.length === 0 ? byDefault : redistributions.get('static');
    return [
        ...wiring
            .attached(device)
            .flatMap((attachment) => offer(redistributions.get('connected'), attachment.address.prefix, attachment)),
        ...[...device.statics.values()].flatMap((route) => offer(forStatic(route), route.prefix, route)),
        ...(byDefault?.options.has('always') ? offer(byDefault, defaultRoute(4)) : []),
    ];
}

;// CONCATENATED MODULE: ./src/configs/underlay/ospf-ports.js


/** In Mbit/s, for a port whose configuration and name do not give its speed. */
const ASSUMED_SPEED = 10_000;
const EOS_COST = 10;
const HIGHEST_COST = 65535;
const IOS_SPEEDS = [
    [/^ethernet/, 10],
    [/^fastethernet/, 100],
    [/^(gigabitethernet|vlan)/, 1000],
    [/^twogig/, 2500],
    [/^tengig/, 10_000],
    [/^twentyfive/, 25_000],
    [/^fortygig/, 40_000],
    [/^hundredgig/, 100_000],
    [/^serial/, 1.544],
    [/^tunnel/, 0.1],
];
function ospfOption(port, name) {
    return port.config.ospf.get(name)?.value;
}
/** The area that an address is in, if OSPF runs there. */
function ospfArea(port, { host, prefix, secondary }) {
    const { ospf, dialect } = port.device;
    if (!ospf || ospf.shutdown || host.family !== 4 || port.config.ospf.has('shutdown'))
        return undefined;
    const stated = ospfOption(port, 'area');
    const process = ospfOption(port, 'process') ?? '';
    if (stated !== undefined && (process === '' || process === ospf.id.toLowerCase()))
        return Number(stated);
    const primary = port.addresses.find((address) => address.host.family === 4);
    if (secondary &&
        dialect !== 'frr' &&
        primary &&
        !primary.secondary &&
        ospfArea(port, primary) === undefined)
        return undefined;
    return ospf.networks
        .filter((network) => fits(network, host.address) && prefix.length >= network.length)
        .sort((a, b) => Number(a.wildcard - b.wildcard))[0]?.area;
}
function isPassive(port) {
    const { ospf } = port.device;
    const stated = ospfOption(port, 'passive');
    if (stated !== undefined)
        return stated === 'yes';
    return ospf?.passive.get(port.config.key) ?? ospf?.passiveByDefault ?? false;
}
function isPointToPoint(port) {
    const stated = ospfOption(port, 'network');
    return stated ? stated === 'point-to-point' : /^(serial|tunnel)/.test(port.config.key);
}
function knownSpeed({ device, config: { key, numbers } }) {
    const stated = numbers.get('bandwidth') ?? numbers.get('speed');
    if (stated !== undefined)
        return stated;
    if (device.dialect === 'ios')
        return IOS_SPEEDS.find(([kind]) => kind.test(key))?.[1];
    return device.dialect === 'nxos' && key.startsWith('vlan') ? 1000 : undefined;
}
function ospfCost(port) {
    const { vendor, ospf } = port.device;
    const stated = ospfOption(port, 'cost');
    const reference = ospf?.referenceBandwidth ?? vendor.referenceBandwidth;
    if (stated !== undefined)
        return { cost: Math.max(1, Number(stated)), isGuess: false };
    if (isLoopback(port.config.key))
        return { cost: vendor.loopbackCost, isGuess: false };
    if (reference === undefined)
        return { cost: EOS_COST, isGuess: false };
    const speed = knownSpeed(port);
    const ratio = reference / (speed || ASSUMED_SPEED);
    const cost = Math.min(HIGHEST_COST, Math.max(1, port.device.dialect === 'frr' ? Math.round(ratio) : Math.floor(ratio)));
    // No port is slower than 100 Mbit/s, so under such a reference the speed makes no difference.
    return { cost, isGuess: speed === undefined && reference > 100 };
}
/** A key counts only once authentication of its kind is turned on. */
function authentication(port, area) {
    const options = port.config.ospf;
    if (options.has('key-chain'))
        return 'digest, with a key';
    const kind = ospfOption(port, 'authentication') ?? port.device.ospf?.authentication.get(area) ?? 'none';
    return options.has(`${kind} key`) ? `${kind}, with a key` : kind;
}
/** Why two ports on one segment and in one area do not become neighbours. */
function mismatch(a, b, area) {
    const differ = (read) => read(a) !== read(b);
    const hello = (port) => Number(ospfOption(port, 'hello-interval') ?? 10);
    const dead = (port) => {
        const followsHello = port.device.dialect !== 'eos' && (port.device.dialect !== 'frr' || (port.device.version ?? 8) >= 8);
        return Number(ospfOption(port, 'dead-interval') ?? 4 * (followsHello ? hello(port) : 10));
    };
    const mtu = ({ config: { numbers } }) => numbers.get('ip mtu') ?? numbers.get('mtu') ?? 1500;
    if (differ(hello) || differ(dead))
        return 'their timers differ';
    if (differ((port) => authentication(port, area)))
        return 'their authentication differs, or only one has a key';
    // FRR's MTU is set outside its configuration.
    const isMtuKnown = a.device.dialect !== 'frr' && b.device.dialect !== 'frr';
    const smaller = mtu(a) < mtu(b) ? a : b;
    return isMtuKnown && differ(mtu) && !smaller.config.ospf.has('mtu-ignore')
        ? 'their MTUs differ'
        : undefined;
}

;// CONCATENATED MODULE: ./src/configs/underlay/ospf-graph.js



function membersOf(device, wiring, remarks) {
    const members = wiring
        .portsOn(device)
        .filter(({ up }) => up)
        .flatMap((port) => wiring.sources(port, 4).flatMap((address) => {
        const area = ospfArea(port, address);
        return area === undefined ? [] : [{ port, address, area }];
    }));
    if (device.ospf && new Set(members.map(({ area }) => area)).size > 1) {
        remarks.unsupported(device.ospf.line, 'This router is in several OSPF areas; only a single area is modelled.');
    }
    return members;
}
function isUnnumbered({ port, address }) {
    return port.config.borrows !== undefined || (address.prefix.length === 32 && !isLoopback(port.config.key));
}
function stubOf({ port, address }) {
    const { dialect } = port.device;
    const isHostOnly = isLoopback(port.config.key) && dialect !== 'eos' && (dialect === 'frr' || !isPointToPoint(port));
    return { prefix: isHostOnly ? address.host : address.prefix, port, cost: ospfCost(port).cost };
}
/** The sets of ports that send hellos to each other. */
function segments(speakers, wiring, remarks) {
    const loose = new Map(speakers.filter(isUnnumbered).map((member) => [member.port, member]));
    const numbered = speakers.filter((member) => !isUnnumbered(member));
    const found = (0,collections/* groupBy */.$z)(numbered, ({ address }) => address.prefix.text);
    for (const [port, member] of loose) {
        const far = port.wire?.farPort;
        if (!wiring.cables.farEnd(port.device, port.config.key)) {
            remarks.unsupported(port.config.line, 'No cable says where this unnumbered OSPF interface leads. Add it to "links".');
        }
        else if (far && loose.has(far)) {
            const ends = [port, far].map(({ device, config }) => `${device.name} ${config.key}`);
            (0,collections/* append */.BC)(found, ends.sort().join(' '), member);
        }
    }
    return [...found.values()];
}
function areNeighbours(a, b, hasDesignated, remarks) {
    const [here, there] = [a.port, b.port];
    const sameId = here.device.ospf?.routerId !== undefined && here.device.ospf.routerId === there.device.ospf?.routerId;
    const reason = (a.area === b.area ? mismatch(here, there, a.area) : 'their areas differ') ??
        (sameId ? 'they have the same router ID' : undefined) ??
        (hasDesignated || isPointToPoint(here) ? undefined : 'no router there may be the designated one');
    if (reason !== undefined) {
        if (here.device.name < there.device.name) {
            remarks.warn(here.config.line, `OSPF between ${here.device.name} and ${there.device.name} stays down: ${reason}.`);
        }
        return false;
    }
    if (isPointToPoint(here) === isPointToPoint(there))
        return true;
    const { line } = here.config.ospf.get('network') ?? there.config.ospf.get('network') ?? here.config;
    remarks.unsupported(line, 'The two ends have different OSPF network types, which is not modelled.');
    return false;
}
function buildOspfGraph(wiring, remarks) {
    const members = wiring.devices.flatMap((device) => (device.ospf ? membersOf(device, wiring, remarks) : []));
    const speakers = members.filter(({ port, address }) => !isLoopback(port.config.key) && !isPassive(port) && !address.secondary);
    const edges = [];
    for (const segment of segments(speakers, wiring, remarks)) {
        const hasDesignated = segment.some(({ port }) => ospfOption(port, 'priority') !== '0');
        for (const a of segment) {
            for (const b of segment) {
                if (!wiring.meet(a.port, b.port) || !areNeighbours(a, b, hasDesignated, remarks))
                    continue;
                const link = wiring.link(a.port.device.name, b.port.device.name);
                edges.push({ from: a.port, to: b.port, gateway: b.address.host, cost: ospfCost(a.port).cost, link });
            }
        }
    }
    const guessed = edges.filter(({ from }) => ospfCost(from).isGuess);
    if (guessed[0]) {
        const message = `${guessed.length} OSPF interfaces, this among them, state neither a cost nor a speed. They are taken to run at ${ASSUMED_SPEED / 1000} Gbit/s.`;
        remarks.warn(guessed[0].from.config.line, message);
    }
    return { edges, stubs: members.filter((member) => member.port.config.borrows === undefined).map(stubOf) };
}

;// CONCATENATED MODULE: ./src/configs/underlay/shortest-paths.js


/** A binary heap, the cheapest on top. */
class Frontier {
    items = [];
    push(item) {
        const { items } = this;
        let at = items.length;
        for (let parent = items[(at - 1) >> 1]; parent && parent.cost > item.cost; parent = items[(at - 1) >> 1]) {
            items[at] = parent;
            at = (at - 1) >> 1;
        }
        items[at] = item;
    }
    pop() {
        const { items } = this;
        const [top, last] = [items[0], items.pop()];
        if (!last || items.length === 0)
            return top;
        for (let at = 0;;) {
            const left = 2 * at + 1;
            const next = (items[left + 1]?.cost ?? Infinity) < (items[left]?.cost ?? Infinity) ? left + 1 : left;
            const child = items[next];
            items[at] = child && child.cost < last.cost ? child : last;
            if (items[at] === last)
                return top;
            at = next;
        }
    }
}
function isUsable({ from, to, link }, down) {
    return down.size === 0 || (!down.has(link) && isLive(from, down) && isLive(to, down));
}
/** Searches backwards from a prefix, so that one search serves every router. */
class ShortestPaths {
    leaving = new Map();
    entering = new Map();
    /** The routers that lose an edge when a router or link goes down. */
    touched = new Map();
    constructor(edges) {
        for (const edge of edges) {
            const { from, to, link } = edge;
            (0,collections/* append */.BC)(this.leaving, from.device, edge);
            (0,collections/* append */.BC)(this.entering, to.device, edge);
            const elements = [link, to.device.name, from.wire?.link, from.wire?.far, to.wire?.link, to.wire?.far];
            for (const name of new Set(elements))
                if (name !== undefined)
                    (0,collections/* append */.BC)(this.touched, name, from.device);
        }
    }
    search(sources, down) {
        const distances = new Map();
        const frontier = new Frontier();
        const reach = (device, cost) => {
            distances.set(device, cost);
            frontier.push({ device, cost });
        };
        for (const { device, cost } of sources.toSorted((a, b) => b.cost - a.cost))
            reach(device, cost);
        for (let next = frontier.pop(); next; next = frontier.pop()) {
            if (next.cost !== distances.get(next.device))
                continue;
            for (const edge of this.entering.get(next.device) ?? []) {
                const cost = next.cost + edge.cost;
                if (cost < (distances.get(edge.from.device) ?? Infinity) && isUsable(edge, down))
                    reach(edge.from.device, cost);
            }
        }
        return distances;
    }
    /** The first edges of the router's shortest paths. */
    firstEdges(device, distances, down) {
        const own = distances.get(device);
        return (this.leaving.get(device) ?? []).filter((edge) => edge.cost + (distances.get(edge.to.device) ?? NaN) === own && isUsable(edge, down));
    }
    /** Whether distances found with nothing down still stand: each router that loses an edge has another as good. */
    survive(distances, sources, down) {
        const isSupported = (device) => down.has(device.name) ||
            !distances.has(device) ||
            sources.some((source) => source.device === device && source.cost === distances.get(device)) ||
            this.firstEdges(device, distances, down).length > 0;
        return [...down].every((name) => this.touched.get(name)?.every(isSupported) ?? true);
    }
}

;// CONCATENATED MODULE: ./src/configs/underlay/routing.js






const MOST_REMEMBERED = 20_000;
/** Routing below BGP: what stays the same whatever is down, and the tables for each set of failures. */
class Routing {
    wiring;
    graph;
    known;
    paths;
    intact;
    ospfPrefixes = [];
    locals = new Map();
    offered = new Map();
    tables = new Map();
    facts = new Map();
    devices;
    hosts = new Map();
    constructor(wiring, graph, externals) {
        this.wiring = wiring;
        this.graph = graph;
        this.devices = new Map(wiring.devices.map((device) => [device.name, device]));
        const offers = [
            ...graph.stubs.map((stub) => ({ ...stub, device: stub.port.device })),
            ...externals.map((external) => ({
                ...external,
                cost: external.isType1 ? BAND + external.metric : BAND * (2 + external.metric),
            })),
        ];
        for (const offer of offers) {
            if (!this.offered.has(offer.prefix.text))
                this.ospfPrefixes.push(offer.prefix);
            (0,collections/* append */.BC)(this.offered, offer.prefix.text, offer);
        }
        this.known = new PrefixIndex([
            ...this.ospfPrefixes,
            ...wiring.devices.flatMap((device) => this.localPrefixes(device)),
        ]);
        this.paths = new ShortestPaths(graph.edges);
        this.intact = new RouteTables(this, new Set());
    }
    local(device) {
        return (0,collections/* remember */.kY)(this.locals, device, () => localRoutes(device, this.wiring));
    }
    localPrefixes(device) {
        return [...this.local(device).values()].flatMap((origins) => origins.slice(0, 1).map(prefixOfOrigin));
    }
    offers(prefix) {
        return this.offered.get(prefix.text) ?? [];
    }
    tablesFor(down) {
        if (down.size === 0)
            return this.intact;
        if (this.tables.size > MOST_REMEMBERED)
            this.tables.clear();
        return (0,collections/* remember */.kY)(this.tables, [...down].sort().join(' '), () => new RouteTables(this, new Set(down)));
    }
    /** Makes `holds` answer for the name, and returns it. */
    fact(name, test) {
        this.facts.set(name, test);
        return name;
    }
    holds(fact, down) {
        const test = this.facts.get(fact);
        if (!test)
            throw new Error(`The underlay knows no fact "${fact}"`);
        return test(this.tablesFor(down));
    }
    cost(router, address, down) {
        const device = this.devices.get(router);
        const host = (0,collections/* remember */.kY)(this.hosts, address, () => tryHost(address));
        // A router refuses a route that names the router itself as next hop.
        if (!device || !host || this.wiring.holders(host).some(({ port }) => port.device === device))
            return undefined;
        const route = this.tablesFor(down).resolve(device, host);
        // FRR does not use a route that discards; the others do.
        return route && (route.hops.length > 0 || device.dialect !== 'frr') ? route.metric : undefined;
    }
}

;// CONCATENATED MODULE: ./src/configs/underlay/wiring.js






/** Which interfaces meet, from the cables and from shared subnets. */
class Wiring {
    devices;
    cables;
    /** Every link that something depends on, or that a cable names. */
    links = new Set();
    /** By prefix, shut-down ports included. */
    subnets = new Map();
    ports = new Map();
    attachments = new Map();
    owners = new Map();
    constructor(devices, cables, remarks) {
        this.devices = devices;
        this.cables = cables;
        for (const device of devices)
            this.ports.set(device, portsOf(device, remarks));
        const all = devices.flatMap((device) => this.portsOn(device));
        for (const port of all) {
            for (const address of port.addresses) {
                (0,collections/* append */.BC)(this.subnets, address.prefix.text, { port, address });
                (0,collections/* append */.BC)(this.owners, address.host.text, { port, address });
            }
        }
        for (const [a, b] of cables.pairs)
            this.link(a, b);
        for (const port of all)
            this.followCable(port);
        for (const members of this.subnets.values())
            this.inferWire(members);
    }
    link(a, b) {
        const name = (0,network/* linkName */.K)(a, b);
        this.links.add(name);
        return name;
    }
    portsOn(device) {
        return [...(this.ports.get(device)?.values() ?? [])];
    }
    port(device, key) {
        return key === undefined ? undefined : this.ports.get(device)?.get(key);
    }
    /** The addresses on ports that are up. */
    attached(device) {
        return (0,collections/* remember */.kY)(this.attachments, device, () => this.portsOn(device).flatMap((port) => port.up ? port.addresses.map((address) => ({ port, address })) : []));
    }
    /** Where an address is configured, up or not. */
    holders(host) {
        return this.owners.get(host.text) ?? [];
    }
    /** The device's narrowest subnet that holds the address. */
    facing(device, host) {
        return this.attached(device)
            .filter(({ port, address }) => (0,net_prefix/* covers */.hU)(address.prefix, host) && !isLoopback(port.config.key))
            .sort((a, b) => b.address.prefix.length - a.address.prefix.length)[0];
    }
    /** The addresses that the port sends from, borrowed ones included. */
    sources(port, family) {
        const lender = family === 4 ? this.port(port.device, port.config.borrows) : undefined;
        return (lender ?? port).addresses.filter(({ host }) => host.family === family);
    }
    /** Whether two ports on one subnet can hear each other. A cable to a third router's port rules that out. */
    meet(a, b) {
        if (a.device === b.device || isLoopback(a.config.key) || isLoopback(b.config.key))
            return false;
        const isElsewhere = (near, far) => near.wire?.farPort !== undefined && near.wire.farPort !== far && near.wire.farPort.addresses.length > 0;
        const [tagA, tagB] = [a.config.numbers.get('dot1q'), b.config.numbers.get('dot1q')];
        const tagsDiffer = a.wire?.farPort === b && tagA !== undefined && tagB !== undefined && tagA !== tagB;
        return !isElsewhere(a, b) && !isElsewhere(b, a) && !tagsDiffer;
    }
    followCable(port) {
        const far = this.cables.farEnd(port.device, port.config.key);
        if (!far?.device || far.device === port.device)
            return;
        port.wire = {
            link: this.link(port.device.name, far.name),
            far: far.name,
            farPort: this.port(far.device, far.key),
        };
        const config = far.device.interfaces.get(far.key ?? '');
        if (config && isShutDown(far.device, config))
            port.up = false;
    }
    /** A subnet of two is a wire if it has room for no more, or if its ends route through each other. */
    inferWire(members) {
        const [a, b] = members;
        if (!a || !b || members.length > 2 || a.port.device === b.port.device)
            return;
        if (members.some(({ port }) => port.wire || !isWired(port.config.key)))
            return;
        const { host, prefix } = a.address;
        if (host.text === b.address.host.text)
            return;
        const isTiny = host.length - prefix.length <= 2;
        const runOspf = members.every(({ port, address }) => ospfArea(port, address) !== undefined);
        if (!isTiny && !runOspf && !pointsAt(a, b) && !pointsAt(b, a))
            return;
        const link = this.link(a.port.device.name, b.port.device.name);
        a.port.wire = { link, far: b.port.device.name, farPort: b.port };
        b.port.wire = { link, far: a.port.device.name, farPort: a.port };
        a.port.up = b.port.up = a.port.up && b.port.up;
    }
}
function pointsAt({ port: { device } }, { address: { host } }) {
    const peers = [...(device.bgp?.peers.values() ?? [])];
    return (peers.some((peer) => peer.host?.text === host.text) ||
        [...device.statics.values()].some(({ gateway }) => gateway?.text === host.text));
}

;// CONCATENATED MODULE: ./src/configs/read-configs.js
























function readUnderlay(wiring, remarks) {
    const routeMaps = new Map();
    const routeMapsOf = (device) => (0,collections/* remember */.kY)(routeMaps, device, () => new RouteMaps(device, remarks));
    const redistributed = wiring.devices.flatMap((device) => ospfExternalsOf(device, wiring, routeMapsOf(device), remarks));
    return {
        routing: new Routing(wiring, buildOspfGraph(wiring, remarks), redistributed),
        remarks,
        routeMapsOf,
    };
}
function readRouters(sessions, reading) {
    const { routing } = reading;
    const entries = new TableEntries(routing);
    const showingNextHops = new Set(sessions.flatMap(({ internal, nextHopSelf, from }) => (internal && !nextHopSelf ? [from] : [])));
    const originated = new Map();
    const routers = routing.wiring.devices.flatMap((device) => {
        if (!device.bgp)
            return [];
        const routes = new Originations(device, device.bgp, showingNextHops.has(device.name), entries, reading).all();
        originated.set(device, routes);
        return [
            buildRouter(device, device.bgp, routes.map(({ origination }) => origination), routing.wiring),
        ];
    });
    return { routers, originated };
}
/** Without it, every next hop counts as adjacent. */
function needsUnderlay(routers, sessions) {
    const passesNextHop = ({ internal, nextHopSelf, toClient, fromClient }) => internal && (!nextHopSelf || (toClient ?? fromClient ?? false));
    const needs = [
        ...routers.flatMap(({ originations }) => originations),
        ...sessions.flatMap((session) => [
            session,
            ...(session.defaultRoutes ?? []).flatMap(({ cases }) => cases),
        ]),
    ];
    const policies = sessions.flatMap(({ importPolicies, exportPolicies }) => [
        ...importPolicies,
        ...exportPolicies,
    ]);
    return (sessions.some(passesNextHop) ||
        needs.some((one) => one.needs?.fact !== undefined) ||
        nextHopsSetBy(policies).size > 0);
}
/** Reads device configurations into the vendor-neutral network. Throws `InputError`. */
function readConfigs(files, request) {
    const remarks = new Remarks();
    const devices = readDevices(files, request, remarks);
    const neighborsBy = new Map(devices.map((device) => [device, neighborsOf(device, remarks)]));
    const neighbors = [...neighborsBy.values()].flat();
    const cables = new Cables(devices, request.cables, new Set(request.externals.map(({ name }) => name)), remarks);
    const wiring = new Wiring(devices, cables, remarks);
    const outside = findOutside(neighbors, request.externals, wiring, remarks);
    remarks.throwErrors();
    const reading = readUnderlay(wiring, remarks);
    const connector = new Connector(neighbors, reading.routing, (device) => routerIdOf(device, wiring), remarks);
    connector.connect(outside);
    const built = build_sessions_buildSessions(connector.connections, reading);
    const sessions = built.map(({ session }) => session);
    const { routers, originated } = readRouters(sessions, reading);
    const filtered = withoutOwnNextHops(built, originated, remarks);
    const offered = new Map(outside.map(({ external, request: named }) => [external, named?.offers ?? []]));
    const offerings = [...offered].flatMap(([external, ranges]) => ranges.length > 0 ? [{ external, ranges }] : []);
    const spread = new Spread(routers, sessions, offerings);
    const recursion = new Recursion(spread, reading);
    for (const [device, own] of neighborsBy) {
        checkDevice(device, own, reading);
        recursion.checkOriginations(device, originated.get(device) ?? []);
    }
    recursion.checkLookups(connector.lookups);
    recursion.checkNextHops(built, originated);
    checkSessions(built, spread, reading);
    checkPacketFilters(connector.connections, reading);
    return {
        routers,
        sessions: withReactions(filtered, routers, offerings.length > 0),
        externals: [...offered.keys()],
        otherDevices: devices.flatMap(({ bgp, name }) => (bgp ? [] : [name])),
        links: [...wiring.links].sort(),
        ...(needsUnderlay(routers, sessions) && { underlay: reading.routing }),
        cabledNames: [...cables.recognised],
        notices: remarks.notices(),
        unsupported: remarks.unsupportedLines(),
    };
}

// EXTERNAL MODULE: ./src/topology/read-topology.js + 4 modules
var read_topology = __webpack_require__(3531);
;// CONCATENATED MODULE: ./src/network-file/definitions.js


function definedTwice(what, first) {
    return `${what} is defined twice. The first is at ${first.file}:${first.line}.`;
}
/** The members of a section that may be spread over several files, by name. */
function collectDefinitions(sections, noun) {
    const definitions = new Map();
    for (const member of sections.flatMap((section) => section.members())) {
        const first = definitions.get(member.name);
        if (first)
            member.key.fail(definedTwice(`The ${noun} "${member.name}"`, first.key.location));
        else
            definitions.set(member.name, member);
        (0,validate/* validate */.tf)(scalars/* name */.UU, member.key);
    }
    return definitions;
}
/** What stops this from being the name of a router or an external, if anything. */
function deviceNameProblem(device) {
    if (device.includes('~'))
        return `The name "${device}" cannot contain "~", which joins the ends of a link.`;
    if (/[*?]/.test(device))
        return `The name "${device}" cannot contain "*" or "?", which make a pattern.`;
    if (/^$|^\s|\s$|\p{Cc}/u.test(device)) {
        return `The name ${JSON.stringify(device)} is empty, has a space at one end, or holds a control character.`;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/network-file/read-configured.js






const NOTHING_CONFIGURED = {
    routers: [],
    externals: [],
    sessions: [],
    otherDevices: [],
    links: [],
    notices: [],
    unsupported: [],
};
/** The part of the network that comes from device configurations. Undefined if they could not be read. */
function readConfigured(model, declared, links) {
    const { configs, complete } = listConfigs(model);
    const topologies = model.sections('topology').flatMap((section) => section.oneOrMany());
    if (configs.length === 0 && complete) {
        for (const topology of topologies)
            topology.fail('"topology" gives the cabling of "configs", and there are none.');
        return NOTHING_CONFIGURED;
    }
    const drawn = topologies
        .flatMap((topology) => model.expand(topology))
        .flatMap((file) => model.problems.attempt(() => (0,read_topology/* readTopology */.o)(model.files, file)) ?? []);
    const isConfigured = ({ a, b }) => !declared.routers.has(a.device) && !declared.routers.has(b.device);
    const cables = [...links.cables.map(({ cable }) => cable), ...drawn].filter(isConfigured);
    const externals = [...declared.externals.values()].map(({ name, asn, address, location, announces, mightAnnounce }) => ({
        name,
        asn,
        address,
        location,
        offers: [...announces.map(net_prefix/* exactly */.pV), ...mightAnnounce],
    }));
    if (!complete)
        return undefined;
    const network = model.problems.attempt(() => readConfigs(model.files, { configs, cables, externals }));
    if (network)
        read_configured_checkNames(model, declared, network);
    return network;
}
/** A file may be matched twice, so that a wide glob can be followed by the dialect of some of its files. */
function listConfigs(model) {
    const configs = new Map();
    let complete = true;
    for (const value of model.sections('configs').flatMap((section) => section.oneOrMany())) {
        const entry = (0,validate/* validate */.tf)(schema/* configsSchema */.ne, value);
        if (entry === undefined) {
            complete = false;
            continue;
        }
        const dialect = typeof entry === 'string' ? undefined : entry.dialect;
        for (const glob of value.find('files')?.oneOrMany() ?? [value]) {
            const files = model.expand(glob);
            complete &&= files.length > 0;
            for (const file of files) {
                const stated = configs.get(file)?.dialect;
                if (!stated)
                    configs.set(file, { file, dialect, location: glob.location });
                else if (dialect && dialect !== stated)
                    glob.fail(`"${file}" is listed as both ${stated} and ${dialect}.`);
            }
        }
    }
    return { configs: [...configs.values()], complete };
}
function read_configured_checkNames({ problems }, declared, network) {
    for (const { name, location } of network.routers) {
        const message = deviceNameProblem(name);
        if (message)
            problems.add({ ...location, message });
        const twin = declared.routers.get(name) ?? declared.externals.get(name);
        twin?.value.key.fail(definedTwice(`The router "${name}"`, location));
    }
    for (const name of [...network.otherDevices, ...network.externals.map((external) => external.name)]) {
        declared.routers
            .get(name)
            ?.value.key.fail(`The configurations have a device or neighbour named "${name}" too.`);
    }
}

;// CONCATENATED MODULE: ./src/network-file/read-devices.js




function read_devices_readDevices(model) {
    const routers = new Map();
    for (const [name, value] of collectDefinitions(model.sections('routers'), 'router')) {
        routers.set(name, { router: readRouter(value), value });
    }
    const externals = new Map();
    for (const [name, value] of collectDefinitions(model.sections('externals'), 'external')) {
        const router = routers.get(name)?.router;
        if (router)
            value.key.fail(definedTwice(`The name "${name}"`, router.location));
        else
            externals.set(name, readExternal(value));
    }
    for (const { value } of [...routers.values(), ...externals.values()]) {
        const problem = deviceNameProblem(value.name);
        if (problem)
            value.key.fail(problem);
    }
    warnOfSharedIds(routers.values());
    return { routers, externals };
}
function readRouter(value) {
    const fields = (0,validate/* validateFields */.MG)(schema/* routerSchema */.DG, value);
    const originate = value.get('originate');
    reportRepeats(fields.originate ?? [], originate);
    return {
        name: value.name,
        asn: fields.asn ?? 0,
        routerId: fields.router_id,
        location: value.key.location,
        settings: ['asn', 'router_id'].flatMap((key) => value.find(key)?.key.location ?? []),
        originations: (fields.originate ?? []).map((prefix, index) => ({
            prefix,
            origin: 'igp',
            location: originate.at(index).location,
        })),
    };
}
function readExternal(value) {
    const fields = (0,validate/* validateFields */.MG)(schema/* externalSchema */.pi, value);
    reportRepeats(fields.announces ?? [], value.get('announces'));
    return {
        name: value.name,
        asn: fields.asn,
        address: fields.address && (0,net_prefix/* formatAddress */.M0)(fields.address.family, fields.address.address),
        routerId: fields.router_id,
        location: value.key.location,
        announces: fields.announces ?? [],
        mightAnnounce: fields.might_announce ?? [],
        value,
    };
}
function reportRepeats(prefixes, list) {
    const seen = new Set();
    prefixes.forEach(({ text }, index) => {
        if (seen.has(text))
            list.at(index).fail(`The prefix ${text} is listed twice.`);
        seen.add(text);
    });
}
/** BGP needs IDs to be unique only within an AS (RFC 6286). */
function warnOfSharedIds(routers) {
    const owners = new Map();
    for (const { router, value } of routers) {
        if (router.routerId === undefined)
            continue;
        const identity = `${router.asn} ${router.routerId}`;
        const owner = owners.get(identity);
        if (owner === undefined)
            owners.set(identity, router.name);
        else
            value.get('router_id').warn(`"${owner}" and "${router.name}" are in one AS and share a router ID.`);
    }
}

;// CONCATENATED MODULE: ./src/network-file/select-all.js
/** What the valid `patterns` of `list` select, without repeats. One that selects nothing is reported. */
function selectAll(patterns, list, index, noun) {
    const selected = new Set();
    patterns.forEach((pattern, position) => {
        const names = index.select(pattern);
        if (names.length === 0)
            list.at(position).failReference(index.describeMiss(pattern, noun));
        for (const name of names)
            selected.add(name);
    });
    return [...selected];
}

;// CONCATENATED MODULE: ./src/network-file/read-failures.js




const NO_FAILURES = { atMost: 0, among: [] };
function readFailures(sections, elements, links) {
    const failures = { routers: NO_FAILURES, links: NO_FAILURES };
    for (const [kind, value] of collectDefinitions(sections, 'failure budget for')) {
        if (kind === 'routers')
            failures.routers = readRouterBudget(value, elements);
        else if (kind === 'links')
            failures.links = readLinkBudget(value, elements, links);
        else
            (0,validate/* reportUnknownKey */.AY)(value, Object.keys(schema/* failuresSchema */.bt.shape));
    }
    return failures;
}
function readRouterBudget(value, { devices }) {
    const { at_most: atMost = 0, among } = (0,validate/* validateFields */.MG)(schema/* budgetSchema */.ZH, value);
    const selected = among ? selectAll(among, value.get('among'), devices, 'router') : devices.names;
    return { atMost, among: selected, location: value.key.location };
}
function readLinkBudget(value, elements, links) {
    const { at_most: atMost = 0, among } = (0,validate/* validateFields */.MG)(schema/* linkBudgetSchema */.Bd, value);
    const location = value.key.location;
    if (among === undefined)
        return { atMost, among: links, location };
    const selected = (typeof among === 'string' ? [among] : among).flatMap((reference, index) => {
        const found = elements.selectLinks(typeof reference === 'string' ? reference : reference.join('~'));
        if ('value' in found)
            return found.value;
        value.get('among').at(index).failReference(found.problem);
        return [];
    });
    return { atMost, among: [...new Set(selected)], location };
}

;// CONCATENATED MODULE: ./src/network-file/read-links.js





function readLinks(model, { routers, externals }) {
    const isDeclared = (device) => routers.has(device) || externals.has(device);
    const toPort = (end = '') => {
        const colon = isDeclared(end) ? -1 : end.indexOf(':');
        return colon < 0 ? { device: end } : { device: end.slice(0, colon), port: end.slice(colon + 1) };
    };
    const written = new Map();
    const peerings = new Map();
    const cables = [];
    for (const value of model.sections('links').flatMap((section) => section.items())) {
        const ends = (0,validate/* validate */.tf)(schema/* linkSchema */.Yk, value);
        if (!ends)
            continue;
        const [a, b, location] = [toPort(ends[0]), toPort(ends[1]), value.location];
        const spelling = (0,network/* linkName */.K)(ends[0] ?? '', ends[1] ?? '');
        const first = written.get(spelling);
        if (first) {
            value.fail(definedTwice(`The link ${spelling}`, first));
            continue;
        }
        written.set(spelling, location);
        if (a.port === '' || b.port === '') {
            value.fail('A port must follow the colon, as in leaf1:swp1.');
        }
        else if (!isDeclared(a.device) || !isDeclared(b.device)) {
            cables.push({ cable: { a, b, location }, value });
        }
        else if (a.device === b.device) {
            value.fail(`A link cannot join "${a.device}" to itself.`);
        }
        else if (externals.has(a.device) && externals.has(b.device)) {
            value.fail('A link cannot join two externals: what happens outside the network is not modelled.');
        }
        else {
            // Parallel cables share one session.
            const name = a.port === undefined && b.port === undefined ? spelling : (0,network/* linkName */.K)(a.device, b.device);
            if (!peerings.has(name))
                peerings.set(name, { name, a: a.device, b: b.device, location });
        }
    }
    return { peerings: [...peerings.values()], cables };
}
/** Reports cables to devices that nothing defines, so that a typo cannot turn a router into an external. */
function checkCables({ cables }, declared, configured) {
    const known = new name_patterns/* NameIndex */.SJ([
        ...declared.routers.keys(),
        ...declared.externals.keys(),
        ...configured.routers.map(({ name }) => name),
        ...configured.otherDevices,
        ...(configured.cabledNames ?? []),
    ]);
    const advice = configured.routers.length > 0 ? ' A neighbour with no configuration belongs under "externals".' : '';
    for (const { cable, value } of cables) {
        const ends = [cable.a.device, cable.b.device];
        ends.forEach((device, index) => {
            if (known.has(device))
                return;
            const isPattern = /[*?]/.test(device);
            value
                .at(index)
                .failReference(isPattern
                ? `A link takes names, not the pattern "${device}".`
                : known.describeMiss(device, 'router') + advice);
        });
        const modelled = ends.find((device) => declared.routers.has(device));
        if (modelled !== undefined && ends.every((device) => known.has(device))) {
            value.fail(`A session between "${modelled}", a router defined in YAML, and a configured device is not supported. ` +
                `Give "${modelled}" a configuration too, or make it an external.`);
        }
    }
}

;// CONCATENATED MODULE: ./src/network-file/read-policies.js



function readPolicies(sections) {
    const policies = new Map();
    for (const [name, value] of collectDefinitions(sections, 'policy')) {
        if (value.isEmpty)
            value.key.fail(`The policy "${name}" has no rules. To deny every route, write [].`);
        policies.set(name, { name, location: value.key.location, clauses: value.items().flatMap(readClause) });
    }
    return policies;
}
function readClause(value) {
    const rule = (0,validate/* validate */.tf)(schema/* ruleSchema */.AZ, value);
    if (!rule)
        return [];
    const permit = rule.action !== 'deny';
    if (!permit && rule.set)
        value.get('set').warn('"set" has no effect in a rule that denies.');
    const matches = toMatches(rule.match ?? {}, value.get('match'));
    const changes = permit ? toChanges(rule.set ?? {}, value.get('set')) : [];
    return [{ location: value.location, matches, permit, changes }];
}
function toMatches(match, value) {
    const matches = [];
    if (match.prefixes)
        matches.push({ kind: 'prefix', list: anyOf(match.prefixes, value.get('prefixes')) });
    if (match.communities) {
        matches.push({
            kind: 'communities',
            list: anyOf(match.communities.map(carries), value.get('communities')),
        });
    }
    if (match.as_path)
        matches.push({ kind: 'as-path', list: anyOf(match.as_path, value.get('as_path')) });
    return matches;
}
function toChanges(set, value) {
    const changes = [];
    if (set.local_pref !== undefined) {
        changes.push({ kind: 'local-pref', value: set.local_pref, location: value.get('local_pref').location });
    }
    if (set.med !== undefined)
        changes.push({ kind: 'med', value: set.med, location: value.get('med').location });
    if (set.remove_communities?.length) {
        const removed = value.get('remove_communities');
        const list = anyOf(set.remove_communities.map(carries), removed);
        changes.push({ kind: 'delete-communities', list, location: removed.location });
    }
    if (set.add_communities?.length) {
        const communities = [...new Set(set.add_communities)];
        changes.push({ kind: 'add-communities', communities, location: value.get('add_communities').location });
    }
    if (set.prepend)
        changes.push({ kind: 'prepend-sender', count: set.prepend, location: value.get('prepend').location });
    return changes;
}
function carries(community) {
    return { kind: 'all', communities: [community] };
}
function anyOf(tests, list) {
    return tests.map((test, index) => ({ permit: true, test, location: list.at(index).location }));
}

;// CONCATENATED MODULE: ./src/network-file/read-properties.js





const ROUTE_CONDITIONS = [
    'max_path_length',
    'via_as',
    'avoids_as',
    'origin_as',
    'has_community',
    'lacks_community',
];
function readProperties(sections, routers) {
    const properties = new Map();
    for (const value of sections.flatMap((section) => section.items())) {
        const fields = (0,validate/* validateFields */.MG)(schema/* propertySchema */.jq, value);
        const property = {
            name: fields.name ?? '',
            location: value.location,
            routers: fields.routers
                ? selectAll(fields.routers, value.get('routers'), routers, 'router')
                : routers.names,
            prefixes: fields.prefixes,
            reachable: fields.reachable,
            maxPathLength: fields.max_path_length,
            viaAs: fields.via_as,
            avoidsAs: fields.avoids_as,
            originAs: fields.origin_as,
            hasCommunity: fields.has_community,
            lacksCommunity: fields.lacks_community,
        };
        checkConditions(property, value);
        if (fields.name === undefined)
            continue;
        const first = properties.get(fields.name);
        if (first)
            value.get('name').fail(definedTwice(`The property "${fields.name}"`, first.location));
        else
            properties.set(fields.name, property);
    }
    return [...properties.values()];
}
function checkConditions(property, value) {
    if (value.node.kind !== 'map')
        return;
    const contradiction = (key, reason) => value.get(key).key.fail(`This property contradicts itself: ${reason}.`);
    const stated = ROUTE_CONDITIONS.filter((key) => value.find(key));
    const hasUnknownKey = value.members().some(({ name }) => !Object.hasOwn(schema/* propertySchema */.jq.shape, name));
    if (stated.length === 0 && !value.find('reachable') && !hasUnknownKey) {
        value.fail(`This property states no condition. Add one of reachable, ${ROUTE_CONDITIONS.join(', ')}.`);
    }
    if (property.reachable === false) {
        for (const key of stated)
            contradiction(key, `"reachable: false" leaves no route for "${key}" to describe`);
    }
    const via = new Set(property.viaAs);
    const avoided = new Set(property.avoidsAs);
    for (const asn of via)
        if (avoided.has(asn))
            contradiction('avoids_as', `AS ${asn} is in "via_as" too`);
    if (property.originAs?.every((asn) => avoided.has(asn))) {
        contradiction('avoids_as', 'it excludes every AS of "origin_as"');
    }
    if (via.size > (property.maxPathLength ?? Infinity)) {
        contradiction('max_path_length', `a path through all of "via_as" has at least length ${via.size}`);
    }
    const lacked = new Set(property.lacksCommunity);
    for (const community of property.hasCommunity ?? []) {
        if (lacked.has(community))
            contradiction('lacks_community', `${(0,net_community/* formatCommunity */.v4)(community)} is in "has_community" too`);
    }
}

// EXTERNAL MODULE: ./src/input/wildcard.js
var wildcard = __webpack_require__(8406);
;// CONCATENATED MODULE: ./src/network-file/read-waivers.js



/** Moves each unsupported line to the first waiver that matches it. */
function applyWaivers(model, lines) {
    const remaining = new Set(lines);
    const waivers = [];
    const asWritten = lineReader(model.files);
    for (const value of model.sections('waive').flatMap((section) => section.oneOrMany())) {
        const entry = (0,validate/* validate */.tf)(schema/* waiverSchema */.IM, value);
        if (entry === undefined)
            continue;
        const { pattern, reason = null } = typeof entry === 'string' ? { pattern: entry } : entry;
        const globs = value.find('files')?.oneOrMany();
        const files = globs && new Set(globs.flatMap((glob) => model.expand(glob)));
        const matches = (0,wildcard/* starMatcher */.H)(tidy(pattern));
        const waived = [...remaining].filter(({ location, text }) => files?.has(location.file) !== false &&
            [text, asWritten(location)].some((line) => matches(tidy(line))));
        for (const line of waived)
            remaining.delete(line);
        if (waived.length === 0)
            value.warn(`The waiver "${pattern}" matches no unsupported line.`);
        waivers.push({ pattern, reason, location: value.location, lines: waived });
    }
    return { unsupported: [...remaining], waivers };
}
/** A pattern may be copied from the configuration, or from the report, which hides what could be a secret. */
function lineReader(files) {
    const linesByFile = new Map();
    return ({ file, line }) => {
        const lines = linesByFile.get(file) ?? files.read(file)?.split('\n') ?? [];
        linesByFile.set(file, lines);
        return lines[line - 1] ?? '';
    };
}
function tidy(line) {
    return line.trim().replace(/\s+/g, ' ');
}

;// CONCATENATED MODULE: ./src/network-file/read-network.js














/** Reads a model and all that it refers to. Throws an `InputError` with every problem in them. */
function readNetwork(files, file) {
    const problems = new yaml_problems/* Problems */.Z();
    const model = new ModelFiles(files, file, problems);
    const policies = readPolicies(model.sections('policies'));
    const declared = read_devices_readDevices(model);
    const links = readLinks(model, declared);
    const readable = readConfigured(model, declared, links);
    const configured = readable ?? NOTHING_CONFIGURED;
    problems.namesInDoubt = !model.complete || !readable;
    const routers = [...[...declared.routers.values()].map(({ router }) => router), ...configured.routers];
    const externals = mergeExternals(declared.externals.values(), configured.externals, links.peerings, configured.routers.length > 0);
    checkCables(links, declared, configured);
    const asns = new Map([...routers, ...externals].map(({ name, asn }) => [name, asn]));
    const topology = {
        routers,
        externals,
        otherDevices: configured.otherDevices,
        links: [...links.peerings.map(({ name }) => name), ...configured.links],
    };
    const network = {
        ...topology,
        sessions: [...buildSessions(links.peerings, declared, asns, policies), ...configured.sessions],
        underlay: configured.underlay,
        failures: readFailures(model.sections('failures'), new network_file_elements/* Elements */.S(topology), topology.links),
        properties: readProperties(model.sections('properties'), new name_patterns/* NameIndex */.SJ(routers.map(({ name }) => name))),
        ...applyWaivers(model, configured.unsupported),
        notices: [...problems.notices, ...configured.notices],
    };
    problems.throwIfAny();
    if (routers.length > 0)
        return network;
    throw (0,file_error/* fileError */.z)(file, 'The network has no routers. Define some under "routers", or list "configs" that run BGP.');
}

// EXTERNAL MODULE: ./src/interface-file/read-interface.js + 3 modules
var read_interface = __webpack_require__(2475);
;// CONCATENATED MODULE: ./src/interface-file/read-model.js



const NO_NAMES = { routers: [], externals: [], otherDevices: [], links: [] };
/** Reads both files. Where the network is bad, the error also has the interface's problems of form. */
function readNetworkAndCut(files, networkFile, interfaceFile) {
    const problems = new yaml_problems/* Problems */.Z();
    const network = problems.attempt(() => readNetwork(files, networkFile));
    if (network)
        return { network, cut: (0,read_interface/* readInterface */.S)(files, interfaceFile, network) };
    problems.attempt(() => (0,read_interface/* readInterface */.S)(files, interfaceFile, NO_NAMES, { lenient: true }));
    throw problems.toError();
}

// EXTERNAL MODULE: ./src/lower/lower.js + 1 modules
var lower = __webpack_require__(7584);
// EXTERNAL MODULE: ./src/problem/problem.js
var problem = __webpack_require__(5398);
// EXTERNAL MODULE: ./src/terms/build.js
var terms_build = __webpack_require__(9209);
// EXTERNAL MODULE: ./src/nv/evaluate/value.js
var evaluate_value = __webpack_require__(9333);
;// CONCATENATED MODULE: ./src/nv/evaluate/subject.js

/** The node or edge that a function is evaluated for. It notes all that the evaluation learns of it. */
class Subject {
    value;
    note;
    constructor(value, note) {
        this.value = value;
        this.note = note;
    }
    /** The caller may use of the result only what its question reveals. */
    ask(question) {
        this.note?.(question);
        return this.value;
    }
    reveal() {
        this.ask(evaluate_value/* identity */.D_);
        this.note = undefined;
        return this.value;
    }
}
function revealed(value) {
    return value instanceof Subject ? value.reveal() : value;
}
/**
 * Evaluates once for all the subjects that the program cannot tell apart, such as the edges whose `match`
 * arms have one body. The questions of earlier evaluations form a decision tree that the others just walk.
 */
function oncePerCase(evaluate) {
    const root = { answers: new Map() };
    return (value) => {
        let known = root;
        while (known?.question)
            known = known.answers.get(known.question(value));
        if (known?.result)
            return known.result;
        let decision = root;
        const result = evaluate(new Subject(value, (question) => {
            const answer = (decision.question ??= question)(value);
            const next = decision.answers.get(answer) ?? { answers: new Map() };
            decision.answers.set(answer, next);
            decision = next;
        }));
        return (decision.result = result);
    };
}

// EXTERNAL MODULE: ./src/nv/limits.js
var limits = __webpack_require__(6960);
// EXTERNAL MODULE: ./src/nv/memoize.js
var memoize = __webpack_require__(8210);
// EXTERNAL MODULE: ./src/nv/syntax/source.js
var syntax_source = __webpack_require__(7923);
// EXTERNAL MODULE: ./src/nv/types/type.js
var types_type = __webpack_require__(6026);
// EXTERNAL MODULE: ./src/terms/term.js
var term = __webpack_require__(3507);
// EXTERNAL MODULE: ./src/nv/compile/template.js
var template = __webpack_require__(2356);
;// CONCATENATED MODULE: ./src/nv/compile/clauses.js



/** Past this, what is left of an assertion stays in one piece, which is right but slower to check. */
const SPLITTING_STEPS = 2_000_000;
/** The operands of nested `and`s, and the negated operands of negated `or`s, each once. */
function conjunctsOf(formula, isAtom = () => false) {
    const seen = new Set();
    const conjuncts = [];
    const pending = [formula];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
        if (next === true || seen.has(next))
            continue;
        seen.add(next);
        const parts = (0,term/* isConstant */.VO)(next) || isAtom(next) ? undefined : operandsOf(next);
        if (!parts)
            conjuncts.push(next);
        else
            for (const part of parts.toReversed())
                pending.push(part);
    }
    return conjuncts;
}
function negated(node) {
    return node.operator === 'not' ? node.args[0] : undefined;
}
function operandsOf(node) {
    if (node.operator === 'and')
        return node.args;
    const inner = negated(node);
    return inner?.operator === 'or' ? inner.args.map(terms_build/* not */.AU) : undefined;
}
/** Formulas whose conjunction is the assertion, each about one node's route wherever its meaning allows. */
function splitAssertion(space, assertion) {
    const isLocal = (formula) => space.slotOf(formula) !== template/* SEVERAL_ROUTES */.Wn;
    const clauses = new Set();
    let steps = 0;
    const split = (formula) => {
        const parts = conjunctsOf(formula, isLocal);
        steps += parts.length + 1;
        return parts;
    };
    const pending = split(assertion).map((formula) => [true, formula]);
    for (const [guard, formula] of pending) {
        const add = (condition, parts) => {
            for (const part of parts)
                pending.push([(0,terms_build/* all */.Q7)([guard, condition]), part]);
        };
        if ((0,term/* isConstant */.VO)(formula) || isLocal(formula) || steps > SPLITTING_STEPS) {
            clauses.add((0,terms_build/* implies */.M0)(guard, formula));
            continue;
        }
        const inner = negated(formula) ?? formula;
        const args = inner.args;
        const signed = (arg) => (inner === formula ? arg : (0,terms_build/* not */.AU)(arg));
        const wide = args.filter((arg) => !isLocal(arg));
        if (inner.operator === 'ite') {
            const [condition, then, otherwise] = args;
            const [ifTrue, ifFalse] = [new Set(split(signed(then))), new Set(split(signed(otherwise)))];
            add(true, [...ifTrue].filter((part) => ifFalse.has(part)));
            add(condition, [...ifTrue].filter((part) => !ifFalse.has(part)));
            add((0,terms_build/* not */.AU)(condition), [...ifFalse].filter((part) => !ifTrue.has(part)));
        }
        else if ((inner.operator === 'or' || inner.operator === 'and') && wide.length === 1) {
            add((0,terms_build/* not */.AU)((0,terms_build/* some */.zN)(args.filter(isLocal).map(signed))), split(signed(wide[0])));
        }
        else
            clauses.add((0,terms_build/* implies */.M0)(guard, formula));
    }
    return [...clauses].filter((clause) => clause !== true);
}

// EXTERNAL MODULE: ./src/nv/compile/layout.js
var compile_layout = __webpack_require__(2352);
// EXTERNAL MODULE: ./src/nv/compile/rewrite.js
var rewrite = __webpack_require__(1872);
;// CONCATENATED MODULE: ./src/nv/compile/exact-route.js








/** Past this many case splits a predicate counts as loose, which is sound. */
const CASE_SPLITS = 256;
const CONTRADICTION = 'contradiction';
/**
 * The fields of the only route that can satisfy a predicate, as terms over the symbolic values; undefined if
 * it leaves any open. Equations are propagated, and conditions on symbolic values are taken one case at a time.
 */
function exactRoute(space, layout, shape, predicate) {
    const variables = space.variables(template/* FIRST */.RK);
    const isFree = (term) => space.slotOf(term) === template/* NO_ROUTE */.gH;
    const isField = (term) => space.indexOf(term) !== undefined;
    let splits = 0;
    function equationsIn(formula) {
        const equations = new Map();
        const bounds = new Map();
        for (const fact of conjunctsOf(formula, isFree)) {
            if ((0,term/* isConstant */.VO)(fact))
                continue;
            const holds = fact.operator !== 'not';
            const atom = holds ? fact : fact.args[0];
            const [a = 0, b = 0] = atom.args;
            const [field, value] = (isField(a) ? [a, b] : [b, a]);
            if (isField(atom))
                equations.set(atom, holds);
            else if (!isField(field) || !isFree(value))
                continue;
            else if (atom.operator === 'eq' && (holds || field.sort === 'bool')) {
                equations.set(field, holds ? value : (0,terms_build/* not */.AU)(value));
            }
            else if (atom.operator === 'le' && typeof value === 'number') {
                const [low, high] = bounds.get(field) ?? [-Infinity, Infinity];
                const isUpper = (field === a) === holds;
                const bound = holds ? value : value + (isUpper ? -1 : 1);
                bounds.set(field, isUpper ? [low, Math.min(high, bound)] : [Math.max(low, bound), high]);
            }
        }
        for (const [field, [low, high]] of bounds)
            if (low === high)
                equations.set(field, low);
        return equations;
    }
    function solve(formula, given) {
        const known = new Map(given);
        for (let found = equationsIn(formula); found.size > 0; found = equationsIn(formula)) {
            for (const [field, value] of found)
                known.set(field, value);
            formula = (0,rewrite/* rewriter */.VH)((node) => known.get(node))(formula);
        }
        if (formula === false)
            return CONTRADICTION;
        const solved = [];
        let complete = true;
        for (let index = shape.start; index < shape.end; index++) {
            const { guard } = (0,collections.at)(layout.fields, index);
            const live = guard === undefined || (solved[guard - shape.start] ?? false) !== false;
            solved.push(live ? known.get((0,collections.at)(variables, index)) : undefined);
            complete &&= !live || solved.at(-1) !== undefined;
        }
        if (complete)
            return solved;
        const condition = [...(0,rewrite/* nodesOf */.Nh)([formula], isFree)].find((node) => node.sort === 'bool' && isFree(node));
        if (!condition || ++splits > CASE_SPLITS)
            return undefined;
        const atom = condition.operator === 'not' ? condition.args[0] : condition;
        const [then, otherwise] = [true, false].map((value) => {
            const assume = (0,rewrite/* assuming */.yW)(atom, value);
            return solve(assume(formula), new Map([...known].map(([field, term]) => [field, assume(term)])));
        });
        if (!then || !otherwise)
            return undefined;
        if (then === CONTRADICTION)
            return otherwise;
        if (otherwise === CONTRADICTION)
            return then;
        return then.map((a, i) => {
            const b = otherwise[i];
            return a === undefined || b === undefined ? (a ?? b) : (0,evaluate_value/* chooseTerm */.so)(atom, a, b);
        });
    }
    const solved = solve(predicate, new Map());
    if (!solved || solved === CONTRADICTION)
        return undefined;
    return solved.map((term, i) => term ?? (0,compile_layout/* zeroOf */.c)((0,collections.at)(layout.fields, shape.start + i)));
}

;// CONCATENATED MODULE: ./src/nv/scope.js
function lookUp(scope, name) {
    for (let entry = scope; entry; entry = entry.outer)
        if (entry.name === name)
            return entry.value;
    return undefined;
}
function namesIn(scope) {
    const names = [];
    for (let entry = scope; entry; entry = entry.outer)
        names.push(entry.name);
    return names;
}

// EXTERNAL MODULE: ./src/nv/evaluate/arms.js
var arms = __webpack_require__(5802);
;// CONCATENATED MODULE: ./src/nv/evaluate/coverage.js
function isWild(pattern) {
    return !pattern || pattern.kind === 'any' || pattern.kind === 'name';
}
/** Undefined for numbers and nodes, which no list of patterns covers. */
function formsOf(heads) {
    const [first] = heads;
    switch (first?.kind) {
        case 'bool':
            return [true, false].map((value) => ({
                arity: 0,
                partsOf: (pattern) => (pattern.kind === 'bool' && pattern.value === value ? [] : undefined),
            }));
        case 'none':
        case 'some':
            return [
                { arity: 0, partsOf: (pattern) => (pattern.kind === 'none' ? [] : undefined) },
                { arity: 1, partsOf: (pattern) => (pattern.kind === 'some' ? [pattern.item] : undefined) },
            ];
        case 'edge':
        case 'tuple':
            return [{ arity: first.items.length, partsOf: (pattern) => pattern.items }];
        case 'record': {
            const labels = [...new Set(heads.flatMap((head) => [...head.fields.keys()]))];
            return [
                {
                    arity: labels.length,
                    partsOf: (pattern) => labels.map((label) => pattern.fields.get(label)),
                },
            ];
        }
        default:
            return undefined;
    }
}
function covers(budget, rows) {
    budget.spend(rows.length + 1);
    if (rows.length === 0)
        return false;
    if (rows.some((row) => row.every(isWild)))
        return true;
    const forms = formsOf(rows.flatMap(([head]) => (head && !isWild(head) ? [head] : [])));
    return (forms ?? [{ arity: 0, partsOf: () => undefined }]).every((form) => covers(budget, rows.flatMap(([head, ...rest]) => {
        const parts = head && !isWild(head) ? form.partsOf(head) : Array.from({ length: form.arity }, () => undefined);
        return parts ? [[...parts, ...rest]] : [];
    })));
}
function isExhaustive(budget, patterns) {
    return covers(budget, patterns.map((pattern) => [pattern]));
}

;// CONCATENATED MODULE: ./src/nv/evaluate/dict.js

/** How many entries are copied in about the time of one step of evaluation. */
const COPIES_PER_STEP = 16;
function constantDict(value) {
    return { kind: 'dict', keys: new Map(), at: () => value };
}
/** Later entries win. Keys are compared by value, so a symbolic key can hit a constant one. */
function updatedDict(budget, base, entries) {
    if (entries.length === 0)
        return base;
    const named = entries.map(([key, value]) => ({ name: (0,evaluate_value/* identity */.D_)(key), key, value }));
    budget.spend(entries.length + base.keys.size / COPIES_PER_STEP);
    let { keys } = base;
    if (!named.every(({ name }) => keys.has(name))) {
        keys = named.reduce((grown, { name, key }) => grown.set(name, key), new Map(keys));
    }
    const { spare } = base;
    const search = (key, under, candidates) => candidates.reduce((rest, entry) => (0,evaluate_value/* choose */.Sw)(budget, (0,evaluate_value/* equal */.LC)(budget, key, entry.key), entry.value, rest), under.at(key));
    if (!named.every(({ name }) => (0,evaluate_value/* isFixed */.zZ)(name))) {
        const at = (key = spare) => (key === undefined ? base.at(key) : search(key, base, named));
        return { kind: 'dict', keys, spare, at };
    }
    const under = base.layer?.under ?? base;
    const overrides = named.reduce((layer, { name, value }) => layer.set(name, value), new Map(base.layer?.overrides));
    const at = (key = spare) => {
        if (key === undefined)
            return under.at(key);
        const name = (0,evaluate_value/* identity */.D_)(key);
        if ((0,evaluate_value/* isFixed */.zZ)(name))
            return overrides.get(name) ?? under.at(key);
        return search(key, under, [...overrides].map(([known, value]) => ({ key: keys.get(known), value })));
    };
    return { kind: 'dict', keys, spare, at, layer: { under, overrides } };
}

;// CONCATENATED MODULE: ./src/nv/evaluate/operators.js


/** The bits that a JavaScript number holds exactly. */
const EXACT_BITS = 53;
function operate(budget, { operator, width }, a, b) {
    const pointwise = (combine) => (0,evaluate_value/* zipDicts */.lw)(budget, [a, b], (left, right) => combine(left, right));
    switch (operator) {
        case '&&':
            return (0,terms_build/* and */.Uo)(a, b);
        case '||':
            return (0,terms_build.or)(a, b);
        case '=':
            return (0,evaluate_value/* equal */.LC)(budget, a, b);
        case '<':
            return (0,terms_build.lt)(a, b);
        case '>':
            return (0,terms_build.lt)(b, a);
        case '<=':
            return (0,terms_build.le)(a, b);
        case '>=':
            return (0,terms_build.le)(b, a);
        case '+': {
            const sum = (0,terms_build/* add */.WQ)(a, b);
            return typeof sum === 'number' ? sum % 2 ** Number(width) : sum;
        }
        case '-':
            return (0,terms_build/* sub */.jb)(a, b);
        case '&':
            return bitwiseAnd(a, b, Math.min(Number(width), EXACT_BITS));
        case 'union':
            return pointwise(terms_build.or);
        case 'inter':
            return pointwise(terms_build/* and */.Uo);
        case 'minus':
            return pointwise((left, right) => (0,terms_build/* and */.Uo)(left, (0,terms_build/* not */.AU)(right)));
    }
}
/** A constant mask costs one term for each run of ones, and so only one for a netmask. */
function bitwiseAnd(a, b, width) {
    if (typeof a === 'number' && typeof b !== 'number')
        return bitwiseAnd(b, a, width);
    const bits = (value, low, count) => (0,terms_build/* mod */.zi)((0,terms_build/* div */.y4)(value, 2 ** low), 2 ** count);
    let result = 0;
    for (let low = 0; low < width;) {
        const set = (0,terms_build.eq)(bits(b, low, 1), 1);
        let count = 1;
        while (set === true && low + count < width && bits(b, low + count, 1) === 1)
            count++;
        result = (0,terms_build/* add */.WQ)(result, (0,terms_build/* ite */.d$)(set, (0,terms_build/* mul */.lK)(bits(a, low, count), 2 ** low), 0));
        low += count;
    }
    return result;
}

;// CONCATENATED MODULE: ./src/nv/evaluate/primitives.js



function applyPrimitive(world, site, args) {
    const { budget } = world;
    const [first, second, third, fourth] = args;
    const byKey = (dict, then, otherwise) => (0,evaluate_value/* zipDicts */.lw)(budget, [dict, { ...constantDict(false), ...world.keysAt(site) }], (value, _, key) => {
        const selected = (0,evaluate_value/* call */.T1)(first, key);
        if (typeof selected === 'boolean')
            return selected ? then(value) : otherwise(value);
        return (0,evaluate_value/* choose */.Sw)(budget, selected, then(value), otherwise(value));
    });
    const unchanged = (value) => value;
    switch (site.name) {
        case 'createDict':
            return constantDict(first);
        case 'map':
            return (0,evaluate_value/* zipDicts */.lw)(budget, [second, constantDict(false)], (value) => (0,evaluate_value/* call */.T1)(first, value));
        case 'combine':
            return (0,evaluate_value/* zipDicts */.lw)(budget, [second, third], (a, b) => (0,evaluate_value/* call */.T1)(first, a, b));
        case 'filter':
            return byKey(second, () => false, unchanged);
        case 'mapIf':
            return byKey(third, (value) => (0,evaluate_value/* call */.T1)(second, value), unchanged);
        case 'mapIte':
            return byKey(fourth, (value) => (0,evaluate_value/* call */.T1)(second, value), (value) => (0,evaluate_value/* call */.T1)(third, value));
        case 'foldNodes': {
            let result = third;
            for (let node = 0; node < world.nodeCount; node++) {
                const next = (0,evaluate_value/* call */.T1)(first, node, second.at(node), result);
                result = next === false ? (0,terms_build/* and */.Uo)(result, world.falseAt(node, second)) : next;
            }
            return result;
        }
        case 'foldEdges':
            return world.edges.reduce((result, { from, to }) => {
                const edge = (0,evaluate_value/* tuple */.PV)([from, to]);
                return (0,evaluate_value/* call */.T1)(first, edge, second.at(edge), result);
            }, third);
    }
}

;// CONCATENATED MODULE: ./src/nv/evaluate/evaluator.js











function extend(scope, bindings) {
    return bindings.reduce((outer, [name, value]) => ({ name, value, outer }), scope);
}
/** Evaluates a program that has passed the type checker. Where a condition is not constant, both branches are. */
class Evaluator {
    world;
    exhaustive = new Map();
    constructor(world) {
        this.world = world;
    }
    evaluate(expression, scope) {
        const { world } = this;
        world.budget.spend();
        switch (expression.kind) {
            case 'bool':
            case 'int':
            case 'node':
                return expression.value;
            case 'edge':
                return (0,evaluate_value/* tuple */.PV)([expression.from, expression.to]);
            case 'none':
                return evaluate_value/* NONE */.x3;
            case 'some':
                return { kind: 'option', present: true, item: this.evaluate(expression.item, scope) };
            case 'not':
                return (0,terms_build/* not */.AU)(this.evaluate(expression.item, scope));
            case 'typed':
                return this.evaluate(expression.item, scope);
            case 'name':
                return revealed(this.passed(expression, scope));
            case 'tuple':
                return (0,evaluate_value/* tuple */.PV)(expression.items.map((item) => this.evaluate(item, scope)));
            case 'record':
                return this.record(expression, scope);
            case 'field': {
                const { items, labels = [] } = this.evaluate(expression.record, scope);
                return (0,collections.at)(items, labels.indexOf(expression.label));
            }
            case 'get': {
                const dict = this.evaluate(expression.dict, scope);
                const key = this.evaluate(expression.key, scope);
                return (0,syntax_source/* withinLimits */.oA)(expression.key.at, () => dict.at(key));
            }
            case 'set':
                return updatedDict(world.budget, this.evaluate(expression.dict, scope), expression.entries.map(([key, value]) => [this.evaluate(key, scope), this.evaluate(value, scope)]));
            case 'function': {
                const { parameter: name, body } = expression;
                return { kind: 'closure', call: (value) => this.evaluate(body, { name, value, outer: scope }) };
            }
            case 'call': {
                let result = this.evaluate(expression.callee, scope);
                for (const argument of expression.args)
                    result = result.call(this.passed(argument, scope));
                return result;
            }
            case 'primitive':
                return applyPrimitive(world, expression, expression.args.map((argument) => this.evaluate(argument, scope)));
            case 'let':
                return this.evaluate(expression.body, this.bind(expression, scope));
            case 'if':
                return this.conditional(expression, scope);
            case 'match':
                return this.match(expression, scope);
            case 'operator':
                return this.operators(expression, scope);
        }
    }
    /** Handing the subject on reveals nothing about it. */
    passed(expression, scope) {
        if (expression.kind !== 'name')
            return this.evaluate(expression, scope);
        return lookUp(scope, expression.name) ?? this.world.global(expression.name);
    }
    record({ base, fields }, scope) {
        const old = base && this.evaluate(base, scope);
        const labels = old?.labels ?? [...fields.keys()].sort();
        const items = labels.map((label, i) => {
            const field = fields.get(label);
            return field ? this.evaluate(field, scope) : (0,collections.at)(old?.items ?? [], i);
        });
        return { kind: 'tuple', labels, items };
    }
    bind(site, scope) {
        for (const { pattern, value } of site.bindings) {
            if (pattern.kind === 'name') {
                scope = { name: pattern.name, value: this.passed(value, scope), outer: scope };
                continue;
            }
            const bindings = [];
            const matched = (0,arms/* matches */.cK)(pattern, this.evaluate(value, scope), bindings);
            if (matched === false)
                (0,syntax_source/* fail */.fJ)(pattern.at, 'This pattern does not match its value.');
            scope = extend(scope, this.lastResort(pattern, () => [pattern], matched, bindings));
        }
        return scope;
    }
    firstOf(branches, otherwise) {
        return branches.reduceRight((rest, [condition, value]) => (0,evaluate_value/* choose */.Sw)(this.world.budget, condition, value, rest), otherwise);
    }
    conditional({ branches, otherwise }, scope) {
        const open = [];
        for (const [test, then] of branches) {
            const condition = this.evaluate(test, scope);
            if (condition === true)
                return this.firstOf(open, this.evaluate(then, scope));
            if (condition !== false)
                open.push([condition, this.evaluate(then, scope)]);
        }
        return this.firstOf(open, this.evaluate(otherwise, scope));
    }
    match(site, scope) {
        const { world } = this;
        const table = (0,arms/* tableOf */.c_)(site.arms);
        const subject = this.passed(site.subject, scope);
        const whichCase = (candidate) => {
            world.budget.spend(table.cost);
            const found = table.select(candidate);
            return `${found?.chosen.bodyNumber} ${found?.bindings.map(([name, bound]) => name + ' ' + (0,evaluate_value/* identity */.D_)(bound)).join()}`;
        };
        const value = subject instanceof Subject ? subject.ask(whichCase) : subject;
        const open = [];
        for (const { pattern, arm } of table.candidates(value)) {
            world.budget.spend();
            const bindings = [];
            const condition = (0,arms/* matches */.cK)(pattern, value, bindings);
            if (condition !== false)
                open.push({ condition, body: arm.body, bindings });
            if (condition === true)
                break;
        }
        const last = open.pop() ?? (0,syntax_source/* fail */.fJ)(site.at, `This match has no arm for ${describe(value, site)}.`);
        const patterns = () => site.arms.flatMap((arm) => arm.patterns);
        return this.firstOf(open.map(({ condition, body, bindings }) => [condition, this.evaluate(body, extend(scope, bindings))]), this.evaluate(last.body, extend(scope, this.lastResort(site, patterns, last.condition, last.bindings))));
    }
    /** A value that matches no pattern takes the last, which then binds zeros and not what lies under a `None`. */
    lastResort(site, patterns, matched, bindings) {
        if (matched === true)
            return bindings;
        const { budget, gaps } = this.world;
        const exhaustive = this.exhaustive.get(site) ?? isExhaustive(budget, patterns());
        this.exhaustive.set(site, exhaustive);
        if (exhaustive)
            return bindings;
        gaps.add(site.at);
        return bindings.map(([name, value]) => [name, (0,evaluate_value/* choose */.Sw)(budget, matched, value, (0,evaluate_value/* zeroLike */.s1)(budget, value))]);
    }
    /** Goes down the left side in a loop, as chains of `||` can be very long. */
    operators(last, scope) {
        const chain = [];
        let first = last;
        for (; first.kind === 'operator'; first = first.left)
            chain.push(first);
        return chain.reduceRight((left, site) => {
            const decided = (site.operator === '&&' && left === false) || (site.operator === '||' && left === true);
            return decided ? left : operate(this.world.budget, site, left, this.evaluate(site.right, scope));
        }, this.evaluate(first, scope));
    }
}
function describe(value, { arms }) {
    const kind = arms[0]?.patterns[0]?.kind;
    if (typeof value !== 'object')
        return kind === 'node' ? `${value}n` : String(value);
    if ((0,evaluate_value/* isTerm */.D0)(value))
        return 'its value';
    if (value.kind === 'option' && value.present === false)
        return 'None';
    return kind === 'edge'
        ? `the edge ${value.items.map(evaluate_value/* identity */.D_).join('~')}`
        : 'a value that it is given';
}

;// CONCATENATED MODULE: ./src/nv/compile/globals.js









/** The field that a marker of `falseAt` pretends to be. */
const FALSE_MARKER = -1;
function hasDict({ slots, parts }) {
    return slots !== undefined || parts.some(hasDict);
}
/** The values of a program's top-level names, each worked out when it is first needed. */
class Globals {
    setting;
    budget;
    nodeCount;
    edges;
    evaluator = new Evaluator(this);
    /** A tuple of the routes of all the solutions. */
    layout;
    space;
    symbolics;
    gaps = new Set();
    /** While set, a fold that turns false remembers at which node, so that the finding can name it. */
    blaming = false;
    values = new Map();
    /** Keys may mention the symbolic values of an earlier round, so those are kept. */
    constructor(setting, earlier) {
        this.setting = setting;
        const { program, typing, keys, budget } = setting;
        this.budget = budget;
        this.nodeCount = program.nodeCount;
        this.edges = program.edges;
        const routes = { kind: 'tuple', parts: typing.routes };
        this.layout = (0,syntax_source/* withinLimits */.oA)(program.solutions[0].at, () => new compile_layout/* Layout */.P(routes, keys, budget));
        this.space = new template/* Space */.$x(this.layout.fields.map(({ sort }) => sort));
        this.symbolics = [...typing.symbolics].map(([name, type], i) => {
            const layout = (0,syntax_source/* withinLimits */.oA)(program.definitions.get(name)?.at ?? program.solutions[0].at, () => new compile_layout/* Layout */.P(type, keys, budget));
            const keyable = !hasDict(layout.root);
            const variables = (keyable ? earlier[i]?.variables : undefined) ??
                layout.fields.map(({ sort }) => (0,term/* variable */.bv)(sort, name));
            const value = layout.unpack(variables);
            this.values.set(name, value);
            if (keyable)
                keys.nameSymbolic(value, name);
            return { name, layout, variables };
        });
        program.solutions.forEach(({ name }, i) => this.values.set(name, this.solution((0,collections.at)(this.layout.root.parts, i))));
    }
    global(name) {
        let value = this.values.get(name);
        if (value !== undefined)
            return value;
        const definition = this.setting.program.definitions.get(name);
        value =
            definition?.kind === 'let'
                ? (0,syntax_source/* withinLimits */.oA)(definition.at, () => this.evaluator.evaluate(definition.value))
                : this.toEdge();
        this.values.set(name, value);
        return value;
    }
    keysAt(site) {
        const { keys, spare } = this.setting.keys.slotsOf(this.setting.typing.keyTypes.get(site));
        return { keys, spare };
    }
    falseAt(node, dict) {
        const isSolution = this.setting.program.solutions.some(({ name }) => this.values.get(name) === dict);
        return this.blaming && isSolution && this.space.adopt((0,term/* variable */.bv)('bool'), template/* NODE_SLOTS */.Zz + node, FALSE_MARKER);
    }
    /** A node outside the graph, which only a symbolic value can be, has the route that is all zeros. */
    solution(shape) {
        const { layout, space, budget, nodeCount } = this;
        const routes = new Map();
        const routeAt = (node) => {
            const route = routes.get(node) ??
                layout.unpack(node < nodeCount ? space.variables(template/* NODE_SLOTS */.Zz + node) : layout.zero, shape);
            routes.set(node, route);
            return route;
        };
        const lookUp = (key = 0) => {
            if (typeof key === 'number')
                return routeAt(key);
            let route = routeAt(nodeCount);
            for (let node = 0; node < nodeCount; node++)
                route = (0,evaluate_value/* choose */.Sw)(budget, (0,terms_build.eq)(key, node), routeAt(node), route);
            return route;
        };
        const nodes = new Map(Array.from({ length: nodeCount }, (_, node) => [String(node), node]));
        return { kind: 'dict', keys: nodes, spare: 0, at: lookUp };
    }
    /** The one built-in name: the edge from one node to another, if there is one. */
    toEdge() {
        const { edges, budget } = this;
        const known = new Set(edges.map(({ from, to }) => `${from}~${to}`));
        const between = (a, b) => {
            const item = (0,evaluate_value/* tuple */.PV)([a, b]);
            if (typeof a === 'number' && typeof b === 'number')
                return { kind: 'option', present: known.has(`${a}~${b}`), item };
            budget.spend(edges.length);
            return {
                kind: 'option',
                present: (0,terms_build/* some */.zN)(edges.map(({ from, to }) => (0,terms_build/* all */.Q7)([(0,terms_build.eq)(a, from), (0,terms_build.eq)(b, to)]))),
                item,
            };
        };
        return {
            kind: 'closure',
            call: (a) => ({ kind: 'closure', call: (b) => between(revealed(a), revealed(b)) }),
        };
    }
}

// EXTERNAL MODULE: ./src/nv/compile/show.js
var show = __webpack_require__(375);
;// CONCATENATED MODULE: ./src/nv/compile/keys.js





const WIDEST_SPARE = 52;
function spareKey(type) {
    if (type.kind === 'int')
        return 2 ** Math.min(type.width ?? 0, WIDEST_SPARE);
    if (type.kind === 'option')
        return { kind: 'option', present: true, item: spareKey((0,types_type/* partOf */.BU)(type, 0)) };
    if (type.kind === 'bool')
        return false;
    return type.kind === 'node' ? 0 : { kind: 'tuple', items: type.parts.map(spareKey), labels: type.labels };
}
function hasInteger(type) {
    return type.kind === 'int' || type.parts.some(hasInteger);
}
/** Collects the keys that a program uses. They show only in evaluation, which is repeated until none is new. */
class KeyRegistry {
    program;
    /** Whether a key has been found that the slots handed out since `restart` do not have. */
    grew = false;
    /** The names of the symbolic values that could be keys, by type and `identity`. */
    symbolics = new Map();
    found = new Map();
    issued = new Map();
    constructor(program) {
        this.program = program;
    }
    restart() {
        this.grew = false;
        this.issued.clear();
    }
    nameSymbolic(value, name) {
        this.symbolics.set((0,evaluate_value/* identity */.D_)(value), name);
    }
    slotsOf(type) {
        const typeName = (0,types_type/* showType */.wb)(type, Infinity);
        let slots = this.issued.get(typeName);
        if (!slots)
            this.issued.set(typeName, (slots = this.issue(type, typeName)));
        return slots;
    }
    issue(type, typeName) {
        const given = this.givenKeys(type);
        const entryOf = (key) => [(0,evaluate_value/* identity */.D_)(key), { key, text: this.write(type, key) }];
        const found = this.found.get(typeName) ?? new Map(given.map(entryOf));
        this.found.set(typeName, found);
        const constants = [...found]
            .filter(([name]) => (0,evaluate_value/* isFixed */.zZ)(name))
            .sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
        const entries = [...constants, ...[...found].filter(([name]) => !(0,evaluate_value/* isFixed */.zZ)(name))];
        return {
            slots: entries.map(([, slot]) => slot),
            keys: new Map(entries.map(([name, { key }]) => [name, key])),
            spare: (0,collections.at)(given, 0),
            hasRest: hasInteger(type),
            use: (key, name) => {
                if (found.has(name))
                    return;
                found.set(...entryOf(key));
                this.grew = true;
            },
        };
    }
    /** The spare key first. */
    givenKeys(type) {
        const { nodeCount, edges } = this.program;
        if (type.kind === 'node')
            return Array.from({ length: nodeCount }, (_, node) => node);
        if (type.kind === 'edge' && edges.length > 0)
            return edges.map(({ from, to }) => (0,evaluate_value/* tuple */.PV)([from, to]));
        if (type.kind === 'bool')
            return [false, true];
        return type.kind === 'option' ? [spareKey(type), evaluate_value/* NONE */.x3] : [spareKey(type)];
    }
    write(type, key) {
        const name = (0,evaluate_value/* identity */.D_)(key);
        const symbolic = (0,evaluate_value/* isFixed */.zZ)(name) ? undefined : this.symbolics.get(name);
        if (symbolic !== undefined)
            return symbolic;
        if (typeof key !== 'object')
            return (0,show/* showScalar */.MN)(type, key);
        if (!(0,evaluate_value/* isTerm */.D0)(key) && key.kind === 'tuple' && (type.kind !== 'edge' || (0,evaluate_value/* isFixed */.zZ)(name))) {
            return (0,show/* showCompound */.Zu)(type, key.items.map((item, i) => this.write((0,types_type/* partOf */.BU)(type, i), item)));
        }
        if (!(0,evaluate_value/* isTerm */.D0)(key) && key.kind === 'option' && typeof key.present === 'boolean') {
            return (0,show/* showCompound */.Zu)(type, key.present ? [this.write((0,types_type/* partOf */.BU)(type, 0), key.item)] : []);
        }
        throw new limits/* LimitReached */.aF('A key of a route or of a symbolic value must be a constant or a bare symbolic value.');
    }
}

;// CONCATENATED MODULE: ./src/nv/compile/compile-network.js















function compileNetwork(program, typing, monolithic) {
    const budget = new limits/* Budget */.__('Evaluating this program', limits/* LIMITS */.b1.evaluationSteps);
    const setting = { program, typing, keys: new KeyRegistry(program), budget };
    // Knowing these from the start spares most programs a second round.
    for (const { width, value } of typing.literalKeys)
        setting.keys.slotsOf((0,types_type/* intType */.Kj)(width)).use(value, String(value));
    let network;
    do {
        setting.keys.restart();
        network = new Compiler(setting, new Globals(setting, network?.symbolics ?? [])).compile(monolithic);
    } while (setting.keys.grew);
    return network;
}
class Compiler {
    setting;
    globals;
    parts;
    constructor(setting, globals) {
        this.setting = setting;
        this.globals = globals;
        const { layout, space } = globals;
        this.parts = setting.program.solutions.map((solution, i) => {
            const shape = (0,collections.at)(layout.root.parts, i);
            const unknown = (slot) => (0,syntax_source/* withinLimits */.oA)(solution.at, () => layout.unpack(space.variables(slot), shape));
            return { solution, shape, routes: [unknown(template/* FIRST */.RK), unknown(template/* SECOND */.Z2)] };
        });
    }
    compile(monolithic) {
        const { program } = this.setting;
        const { layout, space, symbolics, gaps } = this.globals;
        const nodes = Array.from({ length: program.nodeCount }, (_, node) => node);
        const edges = program.edges.map(({ from, to }) => (0,evaluate_value/* tuple */.PV)([from, to]));
        const graph = (0,problem/* graphOf */.c)(nodes.map((node) => `${node}n`), program.edges);
        const routing = (name, arity) => this.routeFunction(name, (part, subject) => this.invoke(part, name, subject, ...part.routes.slice(0, arity)));
        const trans = edges.map(routing('trans', 1));
        const fragments = this.fragments(nodes, monolithic);
        const fragmentOf = new Map(fragments.flatMap((fragment) => fragment.nodes.map((node) => [node, fragment])));
        const annotate = this.annotator();
        const annotations = new Map();
        program.edges.forEach(({ from, to }, edge) => {
            if (fragmentOf.get(from) !== fragmentOf.get(to))
                annotations.set(edge, annotate((0,collections.at)(edges, edge), (0,collections.at)(trans, edge)));
        });
        return {
            // NV merges a node's neighbours in descending order.
            graph: { ...graph, incoming: graph.incoming.map((incoming) => incoming.toReversed()) },
            init: nodes.map(routing('init', 0)),
            merge: nodes.map(routing('merge', 2)),
            trans,
            requirements: this.requirements(),
            clauses: this.clauses(),
            ...{ fragments, annotations, layout, space, symbolics, gaps },
        };
    }
    /** An absent `ltrans` or `rtrans` is the identity. */
    invoke({ solution }, name, ...args) {
        const part = solution.parts.get(name);
        return part ? (0,evaluate_value/* call */.T1)(this.globals.evaluator.evaluate(part), ...args) : args[1];
    }
    located({ solution }, name, work) {
        const part = solution.parts.get(name);
        const definition = part?.kind === 'name' ? this.setting.program.definitions.get(part.name) : undefined;
        return (0,syntax_source/* withinLimits */.oA)(definition?.at ?? part?.at ?? solution.at, work);
    }
    routeFunction(name, evaluate) {
        const { layout, space } = this.globals;
        const fieldsOf = (part, subject) => this.located(part, name, () => layout.pack(evaluate(part, subject), part.shape));
        return oncePerCase((subject) => space.template(this.parts.flatMap((part) => fieldsOf(part, subject))));
    }
    fragments(nodes, monolithic) {
        const partition = this.setting.program.definitions.get('partition');
        if (monolithic || partition?.kind !== 'let')
            return [{ name: 'network', nodes }];
        const numberOf = (node) => {
            const number = (0,syntax_source/* withinLimits */.oA)(partition.at, () => (0,evaluate_value/* call */.T1)(this.globals.global('partition'), node));
            return typeof number === 'number'
                ? number
                : (0,syntax_source/* fail */.fJ)(partition.at, `The fragment of ${node}n must be a constant.`);
        };
        const location = (0,syntax_source/* locate */.x5)(partition.at);
        return [...(0,collections/* groupBy */.$z)(nodes, numberOf)]
            .sort(([a], [b]) => a - b)
            .map(([number, members]) => ({ name: String(number), nodes: members, location }));
    }
    annotator() {
        const { parts } = this;
        const { layout, space } = this.globals;
        const isSplit = ({ solution }) => solution.parts.has('ltrans') || solution.parts.has('rtrans');
        const sent = (part, edge) => this.invoke(part, 'ltrans', edge, part.routes[0]);
        const recomposed = this.routeFunction('rtrans', (part, edge) => this.invoke(part, isSplit(part) ? 'rtrans' : 'trans', edge, sent(part, edge)));
        const exact = (0,memoize/* memoize */.B)((predicates) => {
            const solved = parts.map(({ shape }, i) => exactRoute(space, layout, shape, (0,collections.at)((0,collections.at)(predicates, i).outputs, 0)));
            return solved.every((fields) => fields !== undefined) ? space.template(solved.flat()) : undefined;
        }, (predicates) => predicates.map(({ id }) => id).join());
        const predicatesOf = oncePerCase((edge) => parts.map((part) => {
            const predicate = space.template([
                this.located(part, 'interface', () => this.predicate(part, edge, sent(part, edge))),
            ]);
            if (predicate.nodesRead.length > 0)
                (0,syntax_source/* fail */.fJ)(part.solution.at, 'An interface cannot depend on a solution.');
            return predicate;
        }));
        return (edge, trans) => {
            const predicates = predicatesOf(edge);
            return {
                predicates,
                exact: exact(predicates),
                recomposed: parts.some(isSplit) ? recomposed(edge) : trans,
            };
        };
    }
    predicate(part, edge, route) {
        const { interfaceForm } = this.setting.typing;
        if (!part.solution.parts.has('interface') || interfaceForm === 'other')
            return true;
        const annotation = this.invoke(part, 'interface', edge);
        if (interfaceForm === 'predicate')
            return (0,evaluate_value/* call */.T1)(annotation, route);
        const { present, item } = annotation;
        return (present === false || (0,evaluate_value/* choose */.Sw)(this.globals.budget, present, (0,evaluate_value/* call */.T1)(item, route), true));
    }
    requirements() {
        const { evaluator, space } = this.globals;
        return this.setting.program.requirements.map(({ at: place, value }) => {
            const holds = (0,syntax_source/* withinLimits */.oA)(place, () => evaluator.evaluate(value));
            if (space.slotOf(holds) !== template/* NO_ROUTE */.gH)
                (0,syntax_source/* fail */.fJ)(place, 'A "require" cannot depend on a solution.');
            return { at: place, holds };
        });
    }
    clauses() {
        const { evaluator, space } = this.globals;
        const nodesIn = (clause) => {
            const slots = [...(0,rewrite/* nodesOf */.Nh)([clause])]
                .map((node) => space.slotOf(node))
                .filter((slot) => slot >= template/* NODE_SLOTS */.Zz);
            return slots.length > 0
                ? [...new Set(slots)].map((slot) => slot - template/* NODE_SLOTS */.Zz).sort((a, b) => a - b)
                : [0];
        };
        const unmarked = (moved) => (0,rewrite/* rewriter */.VH)((node) => {
            const index = space.indexOf(node);
            if (index === FALSE_MARKER)
                return false;
            return moved && index !== undefined ? space.variables(template/* FIRST */.RK)[index] : undefined;
        });
        const [local, wide] = [unmarked(true), unmarked(false)];
        this.globals.blaming = true;
        return this.setting.program.assertions.flatMap(({ at: place, value }, assertion) => (0,syntax_source/* withinLimits */.oA)(place, () => {
            const pieces = splitAssertion(space, evaluator.evaluate(value));
            const groups = (0,collections/* groupBy */.$z)(pieces.map((piece) => ({ piece, nodes: nodesIn(piece) })), ({ nodes }) => nodes.join());
            return [...groups.values()].map((group) => {
                const { nodes } = group[0];
                const holds = (nodes.length === 1 ? local : wide)((0,terms_build/* all */.Q7)(group.map(({ piece }) => piece)));
                return { assertion, nodes, holds: space.template([holds]) };
            });
        }));
    }
}

// EXTERNAL MODULE: ./src/nv/nv-model.js + 19 modules
var nv_model = __webpack_require__(9996);
// EXTERNAL MODULE: ./src/nv/syntax/lexer.js
var syntax_lexer = __webpack_require__(5894);
;// CONCATENATED MODULE: ./src/nv/syntax/parse-common.js

/** One or more items with commas between them. */
function commaSeparated(lexer, parseItem) {
    const items = [parseItem(lexer)];
    while (lexer.accept(','))
        items.push(parseItem(lexer));
    return items;
}
/** One or more of `label <separator> item;`, where the last semicolon is optional. */
function labelled(lexer, separator, parseItem) {
    const fields = new Map();
    do {
        const at = lexer.place;
        const label = lexer.name();
        if (fields.has(label))
            (0,syntax_source/* fail */.fJ)(at, `The field "${label}" is given twice.`);
        lexer.expect(separator);
        fields.set(label, parseItem(lexer));
    } while (lexer.accept(';') && lexer.is('<name>'));
    return fields;
}
/** A literal wraps at its width. */
function integer(lexer) {
    const { value } = lexer;
    const width = Number(lexer.width);
    lexer.expect('<int>', 'a number');
    return { kind: 'int', value: value % 2 ** width, width };
}
/** In an edge, a node may be written without its `n`. */
function nodeNumber(lexer) {
    const { value } = lexer;
    if (!lexer.accept('<node>'))
        lexer.expect('<int>', 'a node');
    return value;
}

// EXTERNAL MODULE: ./src/nv/syntax/ast.js
var ast = __webpack_require__(6268);
;// CONCATENATED MODULE: ./src/nv/syntax/parse-pattern.js

function parsePattern(lexer) {
    const first = lexer.nested(simplePattern);
    if (!lexer.accept('~'))
        return first;
    return { kind: 'edge', at: first.at, items: [asNode(first), asNode(lexer.nested(simplePattern))] };
}
function asNode(pattern) {
    return pattern.kind === 'int' ? { kind: 'node', at: pattern.at, value: pattern.value } : pattern;
}
function simplePattern(lexer) {
    const at = lexer.place;
    if (lexer.is('<int>'))
        return { at, ...integer(lexer) };
    if (lexer.is('<node>'))
        return { kind: 'node', at, value: nodeNumber(lexer) };
    if (lexer.is('<name>'))
        return { kind: 'name', at, name: lexer.name() };
    if (lexer.accept('_'))
        return { kind: 'any', at };
    if (lexer.accept('true'))
        return { kind: 'bool', at, value: true };
    if (lexer.accept('false'))
        return { kind: 'bool', at, value: false };
    if (lexer.accept('None'))
        return { kind: 'none', at };
    if (lexer.accept('Some'))
        return { kind: 'some', at, item: parsePattern(lexer) };
    if (lexer.accept('{')) {
        const fields = labelled(lexer, '=', parsePattern);
        const open = lexer.accept('_');
        lexer.expect('}');
        return { kind: 'record', at, fields, open };
    }
    lexer.expect('(', 'a pattern');
    const items = commaSeparated(lexer, parsePattern);
    lexer.expect(')');
    return items.length === 1 ? items[0] : { kind: 'tuple', at, items };
}

;// CONCATENATED MODULE: ./src/nv/syntax/parse-arms.js


const LONGEST_SHARED_BODY = 8_192;
const MOST_LENGTHS_TRIED = 48;
const NEXT_ARM = /\s{1,200}\|\s/y;
/** The bodies of one `match` so far, by their text. Each was followed by another arm. */
class Bodies {
    byText = new Map();
    lengths = new Set();
    /** Skips a known body, if another arm follows here too: the parser would then stop at the same place. */
    skip(lexer) {
        const { source, start } = lexer;
        for (const length of this.lengths) {
            NEXT_ARM.lastIndex = start + length;
            const body = NEXT_ARM.test(source.text) && this.byText.get(source.text.slice(start, start + length));
            if (!body)
                continue;
            lexer.resumeAt(start + length);
            return body;
        }
        return undefined;
    }
    share(text, body) {
        if (text.length > LONGEST_SHARED_BODY)
            return body;
        if (this.lengths.size < MOST_LENGTHS_TRIED)
            this.lengths.add(text.length);
        const shared = this.byText.get(text) ?? body;
        this.byText.set(text, shared);
        return shared;
    }
}
/**
 * Generated programs have an arm for each edge, and few different bodies. A body whose text was seen before
 * in this `match` is not parsed again, and so is checked and evaluated once as well.
 */
function parseArms(lexer, parseBody) {
    const arms = [];
    const bodies = new Bodies();
    do {
        const at = lexer.place;
        lexer.accept('|');
        const patterns = [parsePattern(lexer)];
        while (lexer.accept('|'))
            patterns.push(parsePattern(lexer));
        lexer.expect('->');
        const bodyStart = lexer.start;
        const shareable = !patterns.some(ast/* bindsNames */.p);
        let body = shareable ? bodies.skip(lexer) : undefined;
        if (!body) {
            body = parseBody(lexer);
            if (shareable && lexer.is('|'))
                body = bodies.share(lexer.source.text.slice(bodyStart, lexer.previousEnd), body);
        }
        arms.push({ at, patterns, body, bodyStart, end: lexer.previousEnd });
    } while (lexer.is('|'));
    return arms;
}

;// CONCATENATED MODULE: ./src/nv/syntax/parse-type.js

function parseType(lexer) {
    const from = lexer.nested(simpleType);
    return lexer.accept('->') ? { kind: 'function', at: from.at, from, to: lexer.nested(parseType) } : from;
}
function simpleType(lexer) {
    const at = lexer.place;
    if (lexer.accept('(')) {
        const items = commaSeparated(lexer, parseType);
        lexer.expect(')');
        return items.length === 1 ? items[0] : { kind: 'tuple', at, items };
    }
    if (lexer.accept('{')) {
        const fields = labelled(lexer, ':', parseType);
        lexer.expect('}');
        return { kind: 'record', at, fields };
    }
    if (!lexer.is('<name>'))
        lexer.unexpected('a type');
    const name = lexer.name();
    if (name !== 'option' && name !== 'set' && name !== 'dict')
        return { kind: 'name', at, name };
    lexer.expect('[');
    const first = parseType(lexer);
    if (name === 'dict')
        lexer.expect(',');
    const value = name === 'dict' ? parseType(lexer) : { kind: 'name', at, name: 'bool' };
    lexer.expect(']');
    return name === 'option' ? { kind: 'option', at, item: first } : { kind: 'dict', at, key: first, value };
}

;// CONCATENATED MODULE: ./src/nv/syntax/parse-expression.js







const COMPARISON = 1;
const PRECEDENCE = new Map(['&& ||', '= < <= > >=', '+ - & union inter minus'].flatMap((operators, level) => operators.split(' ').map((operator) => [operator, level])));
const ATOM_STARTS = new Set(['<name>', '<int>', '<node>', 'true', 'false', 'None', '(', '{']);
const PREFIX_LENGTH_WIDTH = 6;
/** `combine` takes up to four more arguments, which are hints for NV's own simulator. */
const COMBINE_HINTS = 4;
function parseExpression(lexer) {
    return operators(lexer, 0);
}
function operators(lexer, lowest) {
    let left = lexer.nested(operand);
    for (;;) {
        const level = PRECEDENCE.get(lexer.token);
        if (level === undefined || level < lowest)
            return left;
        const { width } = lexer;
        const operator = lexer.token;
        lexer.advance();
        left = { kind: 'operator', at: left.at, operator, width, left, right: operators(lexer, level + 1) };
        if (level === COMPARISON && PRECEDENCE.get(lexer.token) === COMPARISON) {
            (0,syntax_source/* fail */.fJ)(lexer.place, 'Comparisons do not chain: add parentheses, or join them with "&&".');
        }
    }
}
function operand(lexer) {
    const at = lexer.place;
    if (lexer.is('let'))
        return letChain(lexer);
    if (lexer.accept('if'))
        return ifChain(lexer, at);
    if (lexer.accept('Some'))
        return { kind: 'some', at, item: lexer.nested(operand) };
    if (lexer.accept('!'))
        return { kind: 'not', at, item: lexer.nested(operand) };
    if (lexer.accept('fun')) {
        if (lexer.is('->'))
            lexer.unexpected('a parameter');
        return parseFunction(lexer, '->');
    }
    if (!lexer.accept('match'))
        return selections(lexer, application(lexer));
    const subject = parseExpression(lexer);
    lexer.expect('with');
    return { kind: 'match', at, subject, arms: parseArms(lexer, parseExpression) };
}
/** Any number of parameters, the separator, and the body. */
function parseFunction(lexer, separator) {
    if (lexer.accept(separator))
        return parseExpression(lexer);
    const at = lexer.place;
    const typed = lexer.accept('(');
    if (!lexer.is('<name>') && !lexer.is('_'))
        lexer.unexpected(`a parameter or "${separator}"`);
    const parameter = lexer.text;
    lexer.advance();
    let type;
    if (typed) {
        lexer.expect(':');
        type = parseType(lexer);
        lexer.expect(')');
    }
    const bodyStart = lexer.is(separator) ? lexer.start + separator.length : undefined;
    const body = lexer.nested(() => parseFunction(lexer, separator));
    return { kind: 'function', at, parameter, type, body, bodyStart };
}
function letChain(lexer) {
    const at = lexer.place;
    const bindings = [];
    while (lexer.accept('let')) {
        const pattern = parsePattern(lexer);
        if (pattern.kind !== 'name')
            lexer.expect('=');
        const value = pattern.kind === 'name' ? parseFunction(lexer, '=') : parseExpression(lexer);
        bindings.push({ pattern, value });
        lexer.expect('in');
    }
    return { kind: 'let', at, bindings, body: parseExpression(lexer) };
}
function ifChain(lexer, at) {
    const branches = [];
    do {
        const condition = parseExpression(lexer);
        lexer.expect('then');
        branches.push([condition, parseExpression(lexer)]);
        lexer.expect('else');
    } while (lexer.accept('if'));
    return { kind: 'if', at, branches, otherwise: parseExpression(lexer) };
}
function application(lexer) {
    const at = lexer.place;
    if (!Object.hasOwn(ast/* ARITIES */.g, lexer.token)) {
        const callee = atom(lexer);
        return ATOM_STARTS.has(lexer.token) ? { kind: 'call', at, callee, args: atoms(lexer) } : callee;
    }
    const name = lexer.token;
    lexer.advance();
    const args = atoms(lexer);
    const arity = ast/* ARITIES */.g[name];
    if (args.length < arity || args.length > arity + (name === 'combine' ? COMBINE_HINTS : 0)) {
        (0,syntax_source/* fail */.fJ)(at, `"${name}" takes ${arity} argument${arity === 1 ? '' : 's'}, and has ${args.length} here.`);
    }
    return { kind: 'primitive', at, name, args: args.slice(0, arity) };
}
function atoms(lexer) {
    const args = [];
    while (ATOM_STARTS.has(lexer.token))
        args.push(atom(lexer));
    return args;
}
function selections(lexer, target) {
    const { at } = target;
    let updates;
    for (;;) {
        if (lexer.accept('.')) {
            target = { kind: 'field', at, record: target, label: lexer.name() };
            updates = undefined;
        }
        else if (lexer.accept('[')) {
            const key = parseExpression(lexer);
            if (lexer.accept(':')) {
                lexer.expect('=');
                if (!updates)
                    target = { kind: 'set', at, dict: target, entries: (updates = []) };
                updates.push([key, parseExpression(lexer)]);
            }
            else {
                target = { kind: 'get', at, dict: target, key };
                updates = undefined;
            }
            lexer.expect(']');
        }
        else
            return target;
    }
}
function atom(lexer) {
    const at = lexer.place;
    if (lexer.is('<name>')) {
        const name = { kind: 'name', at, name: lexer.name() };
        return lexer.accept('.') ? { kind: 'field', at, record: name, label: lexer.name() } : name;
    }
    if (lexer.is('<int>') || lexer.is('<node>'))
        return numeral(lexer, at);
    if (lexer.accept('true'))
        return { kind: 'bool', at, value: true };
    if (lexer.accept('false'))
        return { kind: 'bool', at, value: false };
    if (lexer.accept('None'))
        return { kind: 'none', at };
    if (lexer.accept('{')) {
        const braced = insideBraces(lexer, at);
        lexer.expect('}');
        return braced;
    }
    lexer.expect('(', 'an expression');
    const items = commaSeparated(lexer, parseExpression);
    const item = items.length === 1 ? items[0] : { kind: 'tuple', at, items };
    const type = lexer.accept(':') ? parseType(lexer) : undefined;
    lexer.expect(')');
    return type ? { kind: 'typed', at, item, type } : item;
}
/** An integer, node, edge, address or prefix. */
function numeral(lexer, at) {
    const first = lexer.is('<node>')
        ? { kind: 'node', at, value: nodeNumber(lexer) }
        : { at, ...integer(lexer) };
    if (lexer.accept('~'))
        return { kind: 'edge', at, from: first.value, to: nodeNumber(lexer) };
    if (first.kind === 'node' || !lexer.is('.'))
        return first;
    const bytes = [first.value];
    while (lexer.accept('.'))
        bytes.push(integer(lexer).value);
    if (bytes.length !== 4 || bytes.some((byte) => byte > 255))
        (0,syntax_source/* fail */.fJ)(at, 'An address is four numbers from 0 to 255.');
    const value = bytes.reduce((high, byte) => high * 256 + byte);
    const address = { kind: 'int', at, value, width: syntax_lexer/* DEFAULT_WIDTH */.j };
    if (!lexer.accept('/'))
        return address;
    const length = integer(lexer).value;
    if (length > 32)
        (0,syntax_source/* fail */.fJ)(at, 'A prefix length is from 0 to 32.');
    return {
        kind: 'tuple',
        at,
        items: [address, { kind: 'int', at, value: length, width: PREFIX_LENGTH_WIDTH }],
    };
}
/** A record, an updated record, a set or a dictionary. */
function insideBraces(lexer, at) {
    const dictionary = (rest, entries) => ({
        kind: 'set',
        at,
        dict: { kind: 'primitive', at, name: 'createDict', args: [rest] },
        entries,
    });
    const set = (members) => dictionary({ kind: 'bool', at, value: false }, members.map((member) => [member, { kind: 'bool', at, value: true }]));
    if (lexer.is('}'))
        return set([]);
    if (lexer.is('<name>') && lexer.peek() === '=') {
        return { kind: 'record', at, fields: labelled(lexer, '=', parseExpression) };
    }
    const entries = [];
    while (!lexer.accept('_')) {
        if (lexer.is('}'))
            lexer.unexpected('the value of all other keys, as "_ |-> value"');
        const key = parseExpression(lexer);
        if (entries.length === 0 && lexer.accept('with')) {
            return { kind: 'record', at, base: key, fields: labelled(lexer, '=', parseExpression) };
        }
        if (entries.length === 0 && !lexer.is('|->')) {
            return set(lexer.accept(',') ? [key, ...commaSeparated(lexer, parseExpression)] : [key]);
        }
        lexer.expect('|->');
        entries.push([key, parseExpression(lexer)]);
        if (!lexer.is('}'))
            lexer.expect(';');
    }
    lexer.expect('|->');
    const rest = parseExpression(lexer);
    lexer.accept(';');
    return dictionary(rest, entries);
}

;// CONCATENATED MODULE: ./src/nv/syntax/parse-file.js





function parseFile(source) {
    const lexer = new syntax_lexer/* Lexer */.J(source);
    const declarations = [];
    while (!lexer.is('<end>'))
        declarations.push((0,syntax_source/* withinLimits */.oA)(lexer.place, () => declaration(lexer)));
    return declarations;
}
function declaration(lexer) {
    const at = lexer.place;
    if (lexer.accept('let'))
        return definition(lexer, at);
    if (lexer.accept('require'))
        return { kind: 'require', at, value: parseExpression(lexer) };
    if (lexer.accept('assert'))
        return { kind: 'assert', at, value: parseExpression(lexer) };
    if (lexer.accept('include')) {
        const path = lexer.text;
        lexer.expect('<string>', 'a file name in double quotes');
        return { kind: 'include', at, path };
    }
    if (lexer.accept('type')) {
        const name = lexer.name();
        lexer.expect('=');
        return { kind: 'type', at, name, type: parseType(lexer) };
    }
    lexer.expect('symbolic', 'a declaration (let, type, symbolic, require, assert or include)');
    const name = lexer.name();
    const type = lexer.accept(':') ? parseType(lexer) : undefined;
    const example = lexer.accept('=') ? parseExpression(lexer) : undefined;
    if (!type && !example)
        lexer.unexpected('":" and a type');
    return { kind: 'symbolic', at, name, type, example };
}
function definition(lexer, at) {
    if (lexer.accept('assert'))
        return { kind: 'assert-each', at, value: parseFunction(lexer, '=') };
    const name = lexer.name();
    if (name === 'nodes') {
        lexer.expect('=');
        const count = lexer.value;
        lexer.expect('<int>', 'the number of nodes');
        return { kind: 'nodes', at, count };
    }
    if (name === 'edges')
        return { kind: 'edges', at, links: links(lexer) };
    if (!lexer.is('=') || lexer.peek() !== 'solution') {
        return { kind: 'let', at, name, value: parseFunction(lexer, '='), end: lexer.previousEnd };
    }
    for (const token of ['=', 'solution'])
        lexer.expect(token);
    const parenthesised = lexer.accept('(');
    lexer.expect('{');
    const parts = labelled(lexer, '=', parseExpression);
    lexer.expect('}');
    if (parenthesised)
        lexer.expect(')');
    return { kind: 'solution', at, name, parts };
}
function links(lexer) {
    for (const token of ['=', '{'])
        lexer.expect(token);
    const found = [];
    while (!lexer.accept('}')) {
        const offset = lexer.start;
        const from = nodeNumber(lexer);
        const twoWay = lexer.accept('=');
        if (!twoWay && !lexer.accept('-'))
            lexer.expect('~', '"=" (both ways) or "-" (one way)');
        const to = nodeNumber(lexer);
        found.push({ from, to, offset });
        if (twoWay)
            found.push({ from: to, to: from, offset });
        if (!lexer.is('}'))
            lexer.expect(';');
    }
    return found;
}

;// CONCATENATED MODULE: ./src/nv/syntax/load-declarations.js





const REMEMBERED_FILES = 16;
/** The last text of each file, so that what base and head have in common is parsed once. */
const parsed = new Map();
function declarationsOf(file, text) {
    const known = parsed.get(file);
    if (known?.text === text)
        return known.declarations;
    const declarations = parseFile(new syntax_source/* Source */.kL(file, text));
    if (parsed.size >= REMEMBERED_FILES)
        parsed.clear();
    parsed.set(file, { text, declarations });
    return declarations;
}
function readIncluded(files, file, at) {
    let text;
    try {
        text = files.read(file);
    }
    catch (error) {
        if (!(error instanceof diagnostics/* InputError */.d))
            throw error;
        (0,syntax_source/* fail */.fJ)(at, `Cannot include ${file}: ${error.diagnostics.map(({ message }) => message).join(' ')}`);
    }
    return text ?? (0,syntax_source/* fail */.fJ)(at, `Cannot include ${file}: there is no such file.`);
}
/** The declarations of a file, with those of each included file, once, in place of its `include`. */
function loadDeclarations(files, root) {
    const loaded = new Set([external_node_path_.posix.normalize(root)]);
    const all = [];
    function load(file, text) {
        for (const declaration of declarationsOf(file, text)) {
            if (declaration.kind !== 'include') {
                all.push(declaration);
                continue;
            }
            const path = declaration.path.replaceAll('\\', '/');
            if (/^(\/|[A-Za-z]:)/.test(path))
                (0,syntax_source/* fail */.fJ)(declaration.at, 'An include must be relative to the file that has it.');
            const included = external_node_path_.posix.join(external_node_path_.posix.dirname(file), path);
            if (loaded.has(included))
                continue;
            if (loaded.add(included).size > limits/* LIMITS */.b1.includes) {
                (0,syntax_source/* fail */.fJ)(declaration.at, `The program has more than the limit of ${limits/* LIMITS */.b1.includes} files.`);
            }
            load(included, readIncluded(files, included, declaration.at));
        }
    }
    const text = files.read(root);
    if (text === undefined)
        throw new diagnostics/* InputError */.d([{ file: root, line: 1, message: 'There is no such file.' }]);
    load(root, text);
    return all;
}

;// CONCATENATED MODULE: ./src/nv/syntax/program.js



const REQUIRED_PARTS = ['init', 'trans', 'merge'];
const PARTS = [...REQUIRED_PARTS, 'interface', 'ltrans', 'rtrans', 'decomp', 'global'];
/** A keyword, so no program can use it as a name. */
const IMPLICIT_SOLUTION = 'solution';
function assembleProgram(declarations, start) {
    const types = new Map();
    const definitions = new Map();
    const statements = {
        require: [],
        assert: [],
        'assert-each': [],
    };
    for (const declaration of declarations) {
        switch (declaration.kind) {
            case 'type':
                types.set(declaration.name, declaration.type);
                break;
            case 'let':
            case 'symbolic':
            case 'solution':
                definitions.set(declaration.name, declaration);
                break;
            case 'require':
            case 'assert':
            case 'assert-each':
                statements[declaration.kind].push(declaration);
                break;
            case 'nodes':
            case 'edges':
            case 'include':
        }
    }
    const [declared, ...others] = [...definitions.values()]
        .filter((entry) => entry.kind === 'solution')
        .map(spelledOut);
    const routeless = statements.assert.length > 0 && !REQUIRED_PARTS.some((name) => definitions.has(name));
    const first = declared ?? (routeless ? emptySolution(start) : implicitSolution(definitions, start));
    const solutions = [first, ...others];
    for (const solution of solutions)
        definitions.set(solution.name, solution);
    const perNode = statements['assert-each'].map((statement) => overAllNodes(statement, others.at(-1) ?? first));
    return {
        ...topology(declarations, start),
        types,
        definitions,
        solutions,
        implicit: !declared && !routeless,
        requirements: statements.require,
        assertions: [...statements.assert, ...perNode],
    };
}
function topology(declarations, start) {
    const nodes = declarations.findLast((declaration) => declaration.kind === 'nodes');
    const listed = declarations.findLast((declaration) => declaration.kind === 'edges');
    if (!nodes)
        (0,syntax_source/* fail */.fJ)(start, 'The program has no "let nodes = N".');
    if (!listed)
        (0,syntax_source/* fail */.fJ)(start, 'The program has no "let edges = { … }".');
    const { count } = nodes;
    if (count < 1 || count > limits/* LIMITS */.b1.nodes)
        (0,syntax_source/* fail */.fJ)(nodes.at, `The number of nodes must be from 1 to ${limits/* LIMITS */.b1.nodes}.`);
    const codes = new Set();
    for (const { from, to, offset } of listed.links) {
        if (from >= count || to >= count) {
            const at = { source: listed.at.source, offset };
            (0,syntax_source/* fail */.fJ)(at, `There is no node ${Math.max(from, to)}: the nodes are 0 to ${count - 1}.`);
        }
        codes.add(from * count + to);
    }
    const edges = [...codes]
        .sort((a, b) => a - b)
        .map((code) => ({ from: Math.floor(code / count), to: code % count }));
    return { nodeCount: count, edges };
}
/** Checks the parts' names, and puts `ltrans` and `rtrans` in place of `decomp`. */
function spelledOut(solution) {
    const parts = new Map(solution.parts);
    for (const [name, { at }] of parts) {
        if (!PARTS.includes(name))
            (0,syntax_source/* fail */.fJ)(at, `A solution has no part "${name}".${(0,nearest_name/* didYouMean */.a)(name, PARTS)}`);
    }
    const missing = REQUIRED_PARTS.find((name) => !parts.has(name));
    if (missing)
        (0,syntax_source/* fail */.fJ)(solution.at, `This solution has no "${missing}".`);
    const pair = parts.get('decomp');
    if (!pair)
        return solution;
    if (parts.has('ltrans') || parts.has('rtrans'))
        (0,syntax_source/* fail */.fJ)(pair.at, 'Give either "decomp", or "ltrans" and "rtrans".');
    parts.delete('decomp');
    const { at } = pair;
    ['ltrans', 'rtrans'].forEach((name, side) => {
        const written = pair.kind === 'tuple' && pair.items.length === 2 ? pair.items[side] : undefined;
        if (written?.kind === 'none')
            return;
        const items = ['ltrans', 'rtrans'].map((half) => ({ kind: 'name', at, name: half }));
        const bindings = [{ pattern: { kind: 'tuple', at, items }, value: pair }];
        const projected = { kind: 'let', at, bindings, body: { kind: 'name', at, name } };
        parts.set(name, written?.kind === 'some' ? written.item : (written ?? projected));
    });
    return { ...solution, parts };
}
function implicitSolution(definitions, start) {
    const parts = new Map();
    for (const name of [...REQUIRED_PARTS, 'interface']) {
        const at = definitions.get(name)?.at;
        if (at)
            parts.set(name, { kind: 'name', at, name });
        else if (name !== 'interface') {
            (0,syntax_source/* fail */.fJ)(start, `The program has no "let sol = solution { … }", and no "${name}" to make one from.`);
        }
    }
    return { kind: 'solution', at: definitions.get('init')?.at ?? start, name: IMPLICIT_SOLUTION, parts };
}
/** For a program that only asserts things of constants and symbolic values. */
function emptySolution(at) {
    const constant = (arity) => arity === 0
        ? { kind: 'bool', at, value: false }
        : { kind: 'function', at, parameter: '_', body: constant(arity - 1) };
    const parts = new Map(REQUIRED_PARTS.map((name, index) => [name, constant(index + 1)]));
    return { kind: 'solution', at, name: IMPLICIT_SOLUTION, parts };
}
/** Turns `let assert node x = …` into a fold. Its names start with a space, so they hide none of the program's. */
function overAllNodes({ at, value }, solution) {
    const name = (text) => ({ kind: 'name', at, name: text });
    const right = { kind: 'call', at, callee: value, args: [name(' node'), name(' route')] };
    const step = [' node', ' route', ' rest'].reduceRight((body, parameter) => ({ kind: 'function', at, parameter, body }), { kind: 'operator', at, operator: '&&', width: 1, left: name(' rest'), right });
    const args = [step, name(solution.name), { kind: 'bool', at, value: true }];
    return { at, value: { kind: 'primitive', at, name: 'foldNodes', args } };
}

;// CONCATENATED MODULE: ./src/nv/types/infer.js




class Inference {
    types;
    surroundings;
    /** For each primitive that tests keys, their type. */
    keyTypes = new Map();
    /** The keys that are written as numbers. */
    literalKeys = [];
    constructor(types, surroundings) {
        this.types = types;
        this.surroundings = surroundings;
    }
    check(expression, expected, scope) {
        this.types.expect(expression.at, this.infer(expression, scope), expected);
    }
    infer(expression, scope) {
        const { types } = this;
        types.budget.spend();
        switch (expression.kind) {
            case 'bool':
                return types_type/* BOOL */.HX;
            case 'int':
                return (0,types_type/* intType */.Kj)(expression.width);
            case 'node':
                return types_type/* NODE */.NW;
            case 'edge':
                return types_type/* EDGE */.KG;
            case 'none':
                return (0,types_type/* optionType */.w1)(types.fresh());
            case 'some':
                return (0,types_type/* optionType */.w1)(this.infer(expression.item, scope));
            case 'not':
                this.check(expression.item, types_type/* BOOL */.HX, scope);
                return types_type/* BOOL */.HX;
            case 'name': {
                const { name, at } = expression;
                return types.instantiate(lookUp(scope, name) ?? this.surroundings.global(name, at, () => namesIn(scope)));
            }
            case 'tuple':
                return { kind: 'tuple', parts: expression.items.map((item) => this.infer(item, scope)) };
            case 'record': {
                const { base, fields } = expression;
                if (!base)
                    return (0,types_type/* recordType */.io)(new Map([...fields].map(([label, field]) => [label, this.infer(field, scope)])));
                const record = this.infer(base, scope);
                for (const [label, field] of fields)
                    this.check(field, this.field(record, label, field.at), scope);
                return record;
            }
            case 'field':
                return this.field(this.infer(expression.record, scope), expression.label, expression.at);
            case 'get':
            case 'set':
                return this.access(expression, scope);
            case 'function': {
                const value = expression.type ? this.surroundings.written(expression.type) : types.fresh();
                return (0,types_type/* functionType */.Fg)(value, this.infer(expression.body, { name: expression.parameter, value, outer: scope }));
            }
            case 'call':
                return this.call(this.infer(expression.callee, scope), expression.args, scope);
            case 'primitive': {
                const key = types.fresh();
                if (['filter', 'mapIf', 'mapIte'].includes(expression.name)) {
                    // An arm with several patterns is inferred once for each.
                    types.expect(expression.at, types.pin(key), this.keyTypes.get(expression) ?? key);
                    this.keyTypes.set(expression, key);
                }
                return this.call(this.signature(expression.name, key), expression.args, scope);
            }
            case 'let':
                for (const { pattern, value } of expression.bindings) {
                    const infer = () => this.infer(value, scope);
                    scope = this.bind(pattern, pattern.kind === 'name' ? types.generalised(infer) : infer(), scope);
                }
                return this.infer(expression.body, scope);
            case 'if': {
                const result = types.fresh();
                for (const [condition, value] of expression.branches) {
                    this.check(condition, types_type/* BOOL */.HX, scope);
                    this.check(value, result, scope);
                }
                this.check(expression.otherwise, result, scope);
                return result;
            }
            case 'match':
                return this.match(expression, scope);
            case 'typed': {
                const type = this.surroundings.written(expression.type);
                this.check(expression.item, type, scope);
                return type;
            }
            case 'operator':
                return this.operators(expression, scope);
        }
    }
    field(of, label, at) {
        const record = (0,types_type/* resolve */.hd)(of);
        if (record.kind === 'record') {
            const labels = record.labels ?? [];
            return (record.parts[labels.indexOf(label)] ??
                (0,syntax_source/* fail */.fJ)(at, `This record has no field "${label}".${(0,nearest_name/* didYouMean */.a)(label, labels)}`));
        }
        const field = this.types.fresh();
        this.types.expect(at, record, this.types.fresh(new Map([[label, field]])));
        return field;
    }
    access(expression, scope) {
        const [key, value] = [this.types.fresh(), this.types.fresh()];
        this.check(expression.dict, (0,types_type/* dictType */.xQ)(key, value), scope);
        const keys = expression.kind === 'get' ? [expression.key] : expression.entries.map(([written]) => written);
        for (const written of keys)
            if (written.kind === 'int')
                this.literalKeys.push(written);
        if (expression.kind === 'get') {
            this.check(expression.key, key, scope);
            return value;
        }
        for (const entry of expression.entries) {
            this.check(entry[0], key, scope);
            this.check(entry[1], value, scope);
        }
        return (0,types_type/* dictType */.xQ)(key, value);
    }
    call(callee, args, scope) {
        for (const arg of args) {
            const [from, to] = [this.types.fresh(), this.types.fresh()];
            if (!this.types.unify(callee, (0,types_type/* functionType */.Fg)(from, to))) {
                (0,syntax_source/* fail */.fJ)(arg.at, `This is one argument too many: what comes before it has type ${(0,types_type/* showType */.wb)(callee, 2)}.`);
            }
            this.check(arg, from, scope);
            callee = to;
        }
        return callee;
    }
    signature(name, key) {
        const [a, b, c] = [this.types.fresh(), this.types.fresh(), this.types.fresh()];
        const dict = (value) => (0,types_type/* dictType */.xQ)(key, value);
        const test = (0,types_type/* functionType */.Fg)(key, types_type/* BOOL */.HX);
        switch (name) {
            case 'createDict':
                return (0,types_type/* functionType */.Fg)(a, dict(a));
            case 'map':
                return (0,types_type/* functionType */.Fg)((0,types_type/* functionType */.Fg)(a, b), dict(a), dict(b));
            case 'filter':
                return (0,types_type/* functionType */.Fg)(test, dict(types_type/* BOOL */.HX), dict(types_type/* BOOL */.HX));
            case 'combine':
                return (0,types_type/* functionType */.Fg)((0,types_type/* functionType */.Fg)(a, b, c), dict(a), dict(b), dict(c));
            case 'mapIf':
                return (0,types_type/* functionType */.Fg)(test, (0,types_type/* functionType */.Fg)(a, a), dict(a), dict(a));
            case 'mapIte':
                return (0,types_type/* functionType */.Fg)(test, (0,types_type/* functionType */.Fg)(a, b), (0,types_type/* functionType */.Fg)(a, b), dict(a), dict(b));
            case 'foldNodes':
            case 'foldEdges': {
                const over = name === 'foldNodes' ? types_type/* NODE */.NW : types_type/* EDGE */.KG;
                return (0,types_type/* functionType */.Fg)((0,types_type/* functionType */.Fg)(over, a, b, b), (0,types_type/* dictType */.xQ)(over, a), b, b);
            }
        }
    }
    match({ subject, arms }, scope) {
        const [matched, result] = [this.infer(subject, scope), this.types.fresh()];
        const checked = new Set();
        for (const { patterns, body } of arms) {
            for (const pattern of patterns) {
                const inner = this.bind(pattern, matched, scope);
                if (inner === scope && checked.has(body))
                    continue;
                if (inner === scope)
                    checked.add(body);
                this.check(body, result, inner);
            }
        }
        return result;
    }
    /** Goes down the left side in a loop, as chains of `||` can be very long. */
    operators(last, scope) {
        const chain = [];
        let first = last;
        for (; first.kind === 'operator'; first = first.left)
            chain.push(first);
        return chain.reduceRight((left, { at, operator, width, right }) => {
            let operand = width === 'node' ? types_type/* NODE */.NW : (0,types_type/* intType */.Kj)(width);
            if (operator === '&&' || operator === '||')
                operand = types_type/* BOOL */.HX;
            else if (operator === '=')
                operand = left;
            else if (['union', 'inter', 'minus'].includes(operator))
                operand = (0,types_type/* dictType */.xQ)(this.types.fresh(), types_type/* BOOL */.HX);
            this.types.expect(at, left, operand);
            this.check(right, operand, scope);
            return ['=', '<', '<=', '>', '>='].includes(operator) ? types_type/* BOOL */.HX : operand;
        }, this.infer(first, scope));
    }
    bind(pattern, type, scope) {
        const { types } = this;
        const destructure = (items, shape) => {
            const parts = items.map(() => types.fresh());
            types.expect(pattern.at, shape(parts), type);
            return items.reduce((inner, item, i) => this.bind(item, parts[i], inner), scope);
        };
        switch (pattern.kind) {
            case 'any':
                return scope;
            case 'name':
                return { name: pattern.name, value: type, outer: scope };
            case 'some':
                return destructure([pattern.item], (parts) => ({ kind: 'option', parts }));
            case 'tuple':
                return destructure(pattern.items, (parts) => ({ kind: 'tuple', parts }));
            case 'edge':
                types.expect(pattern.at, types_type/* EDGE */.KG, type);
                return pattern.items.reduce((inner, item) => this.bind(item, types_type/* NODE */.NW, inner), scope);
            case 'record':
                return destructure([...pattern.fields.values()], (parts) => {
                    const fields = new Map([...pattern.fields.keys()].map((label, i) => [label, parts[i]]));
                    return pattern.open ? types.fresh(fields) : (0,types_type/* recordType */.io)(fields);
                });
            case 'bool':
            case 'int':
            case 'node':
            case 'none':
                this.check(pattern, type, scope);
                return scope;
        }
    }
}

;// CONCATENATED MODULE: ./src/nv/types/unifier.js




const GENERIC = Infinity;
const LONGEST_TYPE_SHOWN = 300;
function partsOf(type) {
    return type.kind === 'unknown' ? (type.fields?.values() ?? []) : type.parts;
}
function brief(type) {
    return ([4, 2, 1].map((depth) => (0,types_type/* showType */.wb)(type, depth)).find((text) => text.length <= LONGEST_TYPE_SHOWN) ?? '…');
}
/** Hindley-Milner inference, with unknowns that may demand record fields. */
class Unifier {
    budget = new limits/* Budget */.__('Type checking', limits/* LIMITS */.b1.typeSteps);
    level = 0;
    fresh(fields) {
        return { kind: 'unknown', level: this.level, fields };
    }
    expect(at, actual, expected) {
        if (!this.unify(actual, expected))
            (0,syntax_source/* fail */.fJ)(at, `This has type ${brief(actual)}, where ${brief(expected)} is needed.`);
    }
    /** Infers a type, and makes generic what nothing outside constrains. */
    generalised(infer) {
        const outer = this.level++;
        try {
            const type = infer();
            this.eachUnknown(type, (unknown) => {
                if (unknown.level > outer)
                    unknown.level = GENERIC;
            });
            return type;
        }
        finally {
            this.level = outer;
        }
    }
    /** Keeps a type from being generalised, so that it is the same at all uses. */
    pin(type) {
        this.eachUnknown(type, (unknown) => (unknown.level = 0));
        return type;
    }
    instantiate(scheme, copies = new Map()) {
        this.budget.spend();
        const type = (0,types_type/* resolve */.hd)(scheme);
        if (type.kind !== 'unknown') {
            const parts = type.parts.map((part) => this.instantiate(part, copies));
            return parts.every((part, i) => part === type.parts[i]) ? type : { ...type, parts };
        }
        if (type.level !== GENERIC)
            return type;
        const fields = type.fields &&
            [...type.fields].map(([label, field]) => [label, this.instantiate(field, copies)]);
        const copy = copies.get(type) ?? this.fresh(fields && new Map(fields));
        copies.set(type, copy);
        return copy;
    }
    /** What is still unknown cannot matter, and becomes `int`. */
    ground(open) {
        this.budget.spend();
        const type = (0,types_type/* resolve */.hd)(open);
        if (type.kind !== 'unknown')
            return { ...type, parts: type.parts.map((part) => this.ground(part)) };
        return type.fields ? this.ground((0,types_type/* recordType */.io)(type.fields)) : (0,types_type/* intType */.Kj)(syntax_lexer/* DEFAULT_WIDTH */.j);
    }
    unify(left, right) {
        this.budget.spend();
        const [a, b] = [(0,types_type/* resolve */.hd)(left), (0,types_type/* resolve */.hd)(right)];
        if (a === b)
            return true;
        if (a.kind === 'unknown')
            return this.solve(a, b);
        if (b.kind === 'unknown')
            return this.solve(b, a);
        return (a.kind === b.kind &&
            a.width === b.width &&
            a.parts.length === b.parts.length &&
            a.parts.every((part, i) => a.labels?.[i] === b.labels?.[i] && this.unify(part, b.parts[i])));
    }
    solve(unknown, type) {
        if (this.reaches(type, unknown, unknown.level))
            return false;
        for (const [label, field] of unknown.fields ?? []) {
            if (type.kind === 'unknown') {
                if (this.reaches(field, type, type.level))
                    return false;
                if (!type.fields?.has(label))
                    (type.fields ??= new Map()).set(label, field);
            }
            const other = type.kind === 'unknown' ? type.fields?.get(label) : type.parts[type.labels?.indexOf(label) ?? -1];
            if (!other || !this.unify(field, other))
                return false;
        }
        unknown.solved = type;
        return true;
    }
    /** The occurs check, which also lowers the level of every unknown that it passes. */
    reaches(type, sought, level) {
        let found = false;
        this.eachUnknown(type, (unknown) => {
            found ||= unknown === sought;
            unknown.level = Math.min(unknown.level, level);
        });
        return found;
    }
    eachUnknown(root, visit) {
        this.budget.spend();
        const type = (0,types_type/* resolve */.hd)(root);
        if (type.kind === 'unknown')
            visit(type);
        for (const part of partsOf(type))
            this.eachUnknown(part, visit);
    }
}

;// CONCATENATED MODULE: ./src/nv/types/check-program.js







const BASIC_TYPES = new Map([
    ['bool', types_type/* BOOL */.HX],
    ['int', (0,types_type/* intType */.Kj)(syntax_lexer/* DEFAULT_WIDTH */.j)],
    ['tnode', types_type/* NODE */.NW],
    ['tedge', types_type/* EDGE */.KG],
]);
const check_program_MOST_ERRORS = 20;
/** Throws `InputError` with the first fault of each declaration. */
function checkProgram(program) {
    return new ProgramChecker(program).check();
}
class ProgramChecker {
    program;
    types = new Unifier();
    inference = new Inference(this.types, this);
    /** Null while the entry is being worked out, which is how a cycle shows. */
    globals = new Map();
    aliases = new Map();
    routes = new Map();
    errors = new Map();
    interfaceForm = 'predicate';
    constructor(program) {
        this.program = program;
    }
    check() {
        const { program, types, inference } = this;
        for (const [name, { at }] of program.types)
            this.attempt(at, () => this.alias(name, at));
        for (const { name, at } of program.definitions.values())
            this.global(name, at, () => []);
        for (const { at, value } of [...program.requirements, ...program.assertions]) {
            this.attempt(at, () => inference.check(value, types_type/* BOOL */.HX, undefined));
        }
        if (this.errors.size > 0) {
            const inOrder = [...this.errors.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
            throw new diagnostics/* InputError */.d(inOrder.slice(0, check_program_MOST_ERRORS));
        }
        const symbolics = [...program.definitions.values()].filter(({ kind }) => kind === 'symbolic');
        return {
            routes: program.solutions.map((solution) => this.data(this.routes.get(solution), solution.at, 'A route')),
            symbolics: new Map(symbolics.map(({ name, at }) => [
                name,
                this.data(this.globals.get(name), at, 'A symbolic value'),
            ])),
            keyTypes: new Map([...inference.keyTypes].map(([site, key]) => [site, (0,syntax_source/* withinLimits */.oA)(site.at, () => types.ground(key))])),
            literalKeys: inference.literalKeys,
            interfaceForm: this.interfaceForm,
        };
    }
    global(name, at, locals) {
        const known = this.globals.get(name);
        if (known)
            return known;
        if (known === null)
            (0,syntax_source/* fail */.fJ)(at, `"${name}" is defined in terms of itself, and NV has no recursion.`);
        const definition = this.program.definitions.get(name);
        if (!definition && name === 'toEdge')
            return (0,types_type/* functionType */.Fg)(types_type/* NODE */.NW, types_type/* NODE */.NW, (0,types_type/* optionType */.w1)(types_type/* EDGE */.KG));
        if (!definition) {
            (0,syntax_source/* fail */.fJ)(at, `"${name}" is not defined.${(0,nearest_name/* didYouMean */.a)(name, [...locals(), ...this.program.definitions.keys()])}`);
        }
        this.globals.set(name, null);
        // A faulty definition fits everywhere, so that its uses add no errors.
        const type = this.attempt(definition.at, () => this.types.generalised(() => this.define(definition))) ??
            this.types.generalised(() => this.types.fresh());
        this.globals.set(name, type);
        return type;
    }
    written(type) {
        switch (type.kind) {
            case 'name':
                return this.alias(type.name, type.at);
            case 'option':
                return (0,types_type/* optionType */.w1)(this.written(type.item));
            case 'dict':
                return (0,types_type/* dictType */.xQ)(this.written(type.key), this.written(type.value));
            case 'tuple':
                return { kind: 'tuple', parts: type.items.map((item) => this.written(item)) };
            case 'record':
                return (0,types_type/* recordType */.io)(new Map([...type.fields].map(([label, field]) => [label, this.written(field)])));
            case 'function':
                return (0,types_type/* functionType */.Fg)(this.written(type.from), this.written(type.to));
        }
    }
    alias(name, at) {
        const width = Number(/^int(\d+)$/.exec(name)?.[1]);
        if (width < 1 || width > 64)
            (0,syntax_source/* fail */.fJ)(at, 'A width must be from 1 to 64 bits.');
        const known = width ? (0,types_type/* intType */.Kj)(width) : (BASIC_TYPES.get(name) ?? this.aliases.get(name));
        if (known)
            return known;
        if (known === null)
            (0,syntax_source/* fail */.fJ)(at, `The type "${name}" is defined in terms of itself.`);
        const syntax = this.program.types.get(name);
        if (!syntax) {
            (0,syntax_source/* fail */.fJ)(at, `There is no type "${name}".${(0,nearest_name/* didYouMean */.a)(name, [...BASIC_TYPES.keys(), ...this.program.types.keys()])}`);
        }
        this.aliases.set(name, null);
        const type = this.attempt(syntax.at, () => this.written(syntax)) ?? this.types.pin(this.types.fresh());
        this.aliases.set(name, type);
        return type;
    }
    define(definition) {
        const { types, inference } = this;
        if (definition.kind === 'solution')
            return types.pin((0,types_type/* dictType */.xQ)(types_type/* NODE */.NW, this.route(definition)));
        if (definition.kind === 'symbolic') {
            const type = definition.type ? this.written(definition.type) : types.fresh();
            if (definition.example)
                inference.check(definition.example, type, undefined);
            return types.pin(type);
        }
        const type = inference.infer(definition.value, undefined);
        if (definition.name === 'partition')
            types.expect(definition.at, type, (0,types_type/* functionType */.Fg)(types_type/* NODE */.NW, (0,types_type/* intType */.Kj)(syntax_lexer/* DEFAULT_WIDTH */.j)));
        return type;
    }
    route(solution) {
        const { types, inference, program } = this;
        const declared = program.implicit && program.types.has('attribute');
        const route = declared ? this.alias('attribute', solution.at) : types.fresh();
        const predicate = (0,types_type/* functionType */.Fg)(route, types_type/* BOOL */.HX);
        const signatures = new Map([
            ['init', (0,types_type/* functionType */.Fg)(types_type/* NODE */.NW, route)],
            ['merge', (0,types_type/* functionType */.Fg)(types_type/* NODE */.NW, route, route, route)],
            ['interface', (0,types_type/* functionType */.Fg)(types_type/* EDGE */.KG, predicate)],
            ['global', predicate],
        ]);
        for (const [name, part] of solution.parts) {
            if (name === 'interface' && program.implicit)
                this.interfaceForm = this.formOf(part, predicate);
            else
                inference.check(part, signatures.get(name) ?? (0,types_type/* functionType */.Fg)(types_type/* EDGE */.KG, route, route), undefined);
        }
        this.routes.set(solution, route);
        return route;
    }
    formOf(part, predicate) {
        const { types, inference } = this;
        const returns = (result) => types.unify(inference.infer(part, undefined), (0,types_type/* functionType */.Fg)(types_type/* EDGE */.KG, result));
        const someFunction = (0,types_type/* functionType */.Fg)(types.fresh(), types.fresh());
        const form = returns(someFunction)
            ? 'predicate'
            : returns((0,types_type/* optionType */.w1)(someFunction))
                ? 'optional'
                : 'other';
        if (form !== 'other') {
            inference.check(part, (0,types_type/* functionType */.Fg)(types_type/* EDGE */.KG, form === 'optional' ? (0,types_type/* optionType */.w1)(predicate) : predicate), undefined);
        }
        return form;
    }
    data(type, at, subject) {
        const has = (kind, part) => part.kind === kind || part.parts.some((inner) => has(kind, inner));
        const hasDictKey = (part) => part.parts.some((inner, i) => part.kind === 'dict' && i === 0 ? has('dict', inner) : hasDictKey(inner));
        return (0,syntax_source/* withinLimits */.oA)(at, () => {
            const ground = this.types.ground(type);
            if (has('function', ground))
                (0,syntax_source/* fail */.fJ)(at, `${subject} cannot hold a function.`);
            if (hasDictKey(ground))
                (0,syntax_source/* fail */.fJ)(at, 'A set or a dictionary cannot be a key.');
            return ground;
        });
    }
    attempt(at, work) {
        try {
            return (0,syntax_source/* withinLimits */.oA)(at, work);
        }
        catch (error) {
            if (!(error instanceof diagnostics/* InputError */.d))
                throw error;
            for (const found of error.diagnostics)
                this.errors.set(`${found.file}:${found.line}:${found.column}`, found);
            return undefined;
        }
    }
}

;// CONCATENATED MODULE: ./src/nv/read-nv.js






/** Rejects with `InputError`, as may the model's `prepare`. Only `prepare` uses the solver. */
function readNv(files, file, options) {
    const start = { source: new syntax_source/* Source */.kL(file, ''), offset: 0 };
    const read = () => {
        const program = assembleProgram(loadDeclarations(files, file), start);
        const typing = checkProgram(program);
        const network = compileNetwork(program, typing, options.monolithic);
        return new nv_model/* NvModel */.A(program, typing, network, { file, line: 1 }, options.solver);
    };
    return new Promise((resolve) => resolve((0,syntax_source/* withinLimits */.oA)(start, read)));
}

;// CONCATENATED MODULE: ./src/commands/load.js





function startOf(file) {
    return { file, line: 1, column: 1 };
}
async function load(workspace, files, monolithic, solver) {
    if (workspace.kind === 'nv')
        return { files, model: await readNv(files, workspace.network, { monolithic, solver }) };
    const { network, cut } = monolithic
        ? { network: readNetwork(files, workspace.network), cut: undefined }
        : readNetworkAndCut(files, workspace.network, workspace.interfaceFile);
    if (!cut && !monolithic) {
        const message = `There is no ${workspace.interfaceFile}. Write it with "routeproof infer", or check the uncut network with --monolithic.`;
        throw new diagnostics/* InputError */.d([{ ...startOf(workspace.interfaceFile), message }]);
    }
    const model = (0,lower/* lower */.i)(network, cut, startOf(workspace.network));
    return { files, model, bgp: { network, interface: cut, lowering: model.lowering } };
}
/** Refuses an NV program for a command that speaks of BGP. */
function readBgpNetwork(workspace, command) {
    if (workspace.kind === 'yaml')
        return readNetwork(workspace.files, workspace.network);
    const message = `"routeproof ${command}" works on BGP networks, not on NV programs.`;
    throw new diagnostics/* InputError */.d([{ ...startOf(workspace.network), message }]);
}


/***/ }),

/***/ 6508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ withSolver)
});

// EXTERNAL MODULE: ./src/simulate/clock.js
var clock = __webpack_require__(6978);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./src/solver/instructions.js

/** Where each instruction starts, in words. */
function offsetsOf(query) {
    const offsets = [];
    for (let at = 0; at < query.length; at += 2 + Math.max(0, query[at + 1] ?? 0))
        offsets.push(at);
    return offsets;
}
function instructionAt(query, offset) {
    const opcode = OPCODES[query[offset] ?? -1];
    const end = offset + 2 + (query[offset + 1] ?? 0);
    if (!opcode || end > query.length)
        throw new Error('the query is malformed');
    const operands = [];
    for (let at = offset + 2; at < end; at++)
        operands.push(query[at]);
    return { opcode, operands };
}
function forEachInstruction(query, visit) {
    for (const offset of offsetsOf(query)) {
        const { opcode, operands } = instructionAt(query, offset);
        visit(opcode, operands);
    }
}
function positionsOf(query, ...opcodes) {
    const codes = opcodes.map((opcode) => OPCODES.indexOf(opcode));
    const positions = [];
    offsetsOf(query).forEach((offset, position) => {
        if (codes.includes(query[offset]))
            positions.push(position);
    });
    return positions;
}

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
;// CONCATENATED MODULE: ./src/solver/start-worker.js





/** Z3 recurses over terms, and those of a long policy are deep. */
const STACK_MEGABYTES = 64;
function optionsFor(loader) {
    const workerData = { loader };
    return { workerData, execArgv: [], resourceLimits: { stackSizeMb: STACK_MEGABYTES } };
}
function startWorker() {
    // A run uses a small part of Z3's 35 MB; checking the rest up front would double its start-up.
    (0,external_node_v8_.setFlagsFromString)('--wasm-lazy-validation');
    const self = (0,external_node_url_.fileURLToPath)(import.meta.url);
    const beside = (name) => (0,external_node_path_.join)((0,external_node_path_.dirname)(self), name);
    if (!self.endsWith('.ts'))
        return new external_node_worker_threads_.Worker(beside('z3-worker.js'), optionsFor(beside('z3-built.cjs')));
    // Run from source, the worker is TypeScript too, and a thread does not inherit its parent's compiler.
    const locate = (0,external_node_module_.createRequire)(self).resolve;
    const script = [locate('tsx/cjs'), beside('z3-worker.ts')].map((file) => `require(${JSON.stringify(file)});`);
    return new external_node_worker_threads_.Worker(script.join(''), { ...optionsFor(locate('z3-solver/build/z3-built.js')), eval: true });
}

;// CONCATENATED MODULE: ./src/solver/worker-protocol.js
function createJob(id, query) {
    const memory = new SharedArrayBuffer(8 + query.byteLength);
    const shared = new Float64Array(memory, 8);
    shared.set(query);
    return { id, query: shared, owner: new Int32Array(memory, 0, 1) };
}
function claim(job, threadId) {
    return Atomics.compareExchange(job.owner, 0, 0, threadId) === 0;
}
function ownerOf(job) {
    return Atomics.load(job.owner, 0) || undefined;
}

;// CONCATENATED MODULE: ./src/solver/solver-pool.js





const DEFAULT_MOST_WORKERS = 4;
const TICK_MILLISECONDS = 50;
/** A further worker takes about this long to load, so a shorter wait is not worth one. */
const PATIENCE_MILLISECONDS = 400;
function unknown(reason) {
    return { status: 'unknown', reason };
}
function messageOf(error) {
    const message = error instanceof Error ? error.message : String(error);
    return /\bOOM\b|out of memory/i.test(message) ? 'out of memory' : (message.split('\n')[0] ?? '');
}
/** Z3 in worker threads, which start when they are needed. Equal queries are solved once. */
class SolverPool {
    options;
    answers = new Map();
    pending = new Map();
    /** Each worker, with the time at which it had loaded Z3 (Infinity until then). */
    workers = new Map();
    terminations = [];
    capacity;
    ticker;
    stopReason;
    largestQuery = 0;
    seconds = 0;
    constructor(options) {
        this.options = options;
        this.capacity = Math.max(1, options.jobs ?? Math.min((0,external_node_os_.availableParallelism)(), DEFAULT_MOST_WORKERS));
    }
    warmUp() {
        if (!this.isStopped() && this.workers.size === 0)
            this.addWorker();
    }
    solve(query) {
        const digest = (0,external_node_crypto_.createHash)('sha256').update(query).digest('base64');
        let answer = this.answers.get(digest);
        if (!answer)
            this.answers.set(digest, (answer = this.submit(query)));
        return answer;
    }
    statistics() {
        return { queries: this.answers.size, largestQuery: this.largestQuery, seconds: this.seconds };
    }
    async close() {
        this.stop('the solver was closed');
        await Promise.all(this.terminations);
    }
    submit(query) {
        this.largestQuery = Math.max(this.largestQuery, offsetsOf(query).length);
        this.warmUp();
        if (this.stopReason)
            return Promise.resolve(unknown(this.stopReason));
        return new Promise((resolve) => {
            const job = createJob(this.answers.size, query);
            this.pending.set(job.id, { job, since: performance.now(), resolve });
            for (const worker of this.workers.keys())
                worker.postMessage(job);
            this.ticker ??= setInterval(() => {
                if (!this.isStopped() && this.isBacklogged())
                    this.addWorker();
            }, TICK_MILLISECONDS);
        });
    }
    /** Also stops the pool if it is time to. */
    isStopped() {
        if (this.options.signal?.aborted)
            this.stop('the check was interrupted');
        else if (Date.now() >= this.options.deadline)
            this.stop('the time limit was reached');
        return this.stopReason !== undefined;
    }
    isBacklogged() {
        if (this.workers.size >= this.capacity)
            return false;
        for (const { job, since } of this.pending.values()) {
            if (ownerOf(job))
                continue;
            return performance.now() - Math.max(since, ...this.workers.values()) > PATIENCE_MILLISECONDS;
        }
        return false;
    }
    addWorker() {
        let worker;
        try {
            worker = startWorker();
        }
        catch (error) {
            this.cannotStart(messageOf(error));
            return;
        }
        const { threadId } = worker;
        let failure = 'its thread ended';
        this.workers.set(worker, Infinity);
        worker.on('message', (message) => {
            this.receive(worker, message);
        });
        worker.on('error', (error) => (failure = messageOf(error)));
        worker.on('exit', () => {
            this.replace(worker, threadId, failure);
        });
        // The ticker keeps the process alive while there is work; an idle pool must not.
        worker.unref();
        for (const { job } of this.pending.values())
            if (!ownerOf(job))
                worker.postMessage(job);
    }
    receive(worker, message) {
        if (this.stopReason)
            return;
        if (message.kind === 'ready') {
            this.workers.set(worker, performance.now());
            return;
        }
        this.seconds += message.seconds;
        this.settle(message.id, message.answer);
    }
    replace(worker, threadId, failure) {
        if (this.stopReason)
            return;
        const hadLoaded = this.workers.get(worker) !== Infinity;
        this.workers.delete(worker);
        for (const { job } of this.pending.values()) {
            if (ownerOf(job) === threadId)
                this.settle(job.id, unknown(`Z3 failed: ${failure}`));
        }
        if (!hadLoaded)
            this.cannotStart(failure);
        else if (this.pending.size > 0)
            this.warmUp();
    }
    /** Trying again would fail again, so the pool makes do with the workers that it has. */
    cannotStart(failure) {
        this.capacity = this.workers.size;
        if (this.capacity === 0)
            this.stop(`Z3 could not start: ${failure}`);
    }
    settle(id, answer) {
        this.pending.get(id)?.resolve(answer);
        this.pending.delete(id);
        if (this.pending.size > 0)
            return;
        clearInterval(this.ticker);
        this.ticker = undefined;
    }
    stop(reason) {
        this.stopReason ??= reason;
        for (const id of this.pending.keys())
            this.settle(id, unknown(this.stopReason));
        for (const worker of this.workers.keys())
            this.terminations.push(worker.terminate());
        this.workers.clear();
    }
}

// EXTERNAL MODULE: ./src/encode/ask.js
var ask = __webpack_require__(9561);
// EXTERNAL MODULE: ./src/encode/encode-region.js
var encode_region = __webpack_require__(9361);
// EXTERNAL MODULE: ./src/encode/replay.js
var replay = __webpack_require__(6681);
// EXTERNAL MODULE: ./src/simulate/region.js
var simulate_region = __webpack_require__(5298);
// EXTERNAL MODULE: ./src/simulate/simulate.js
var simulate = __webpack_require__(7648);
;// CONCATENATED MODULE: ./src/stability/survey.js





/** What the stages of one command share: the solver, the time limit and the simulations done so far. */
class Surveyor {
    solver;
    clock;
    wholeNetworkQueries = 0;
    surveys = new WeakMap();
    constructor(solver, clock) {
        this.solver = solver;
        this.clock = clock;
    }
    /** The solver, for questions about the stable states of the uncut network, which the report counts. */
    uncut = {
        isStopped: () => this.solver.isStopped?.() ?? false,
        solve: (query) => {
            this.wholeNetworkQueries++;
            return this.solver.solve(query);
        },
    };
    survey(problem) {
        if (!this.surveys.has(problem))
            this.surveys.set(problem, this.settleAll(problem));
        return this.surveys.get(problem);
    }
    /** A stable state in one concrete scenario. Oscillation does not prove that there is none, so Z3 has the last word. */
    async settle(problem, scenario, region) {
        const state = (0,simulate/* simulate */.J)(problem, scenario, region);
        if (state)
            return { status: 'stable', scenario, state };
        const area = region ?? (0,simulate_region/* wholeNetwork */.W)(problem.graph);
        const encoding = (0,encode_region/* encodeRegion */.P)(problem, area, scenario);
        const result = await (0,ask/* askIn */.D3)(region ? this.solver : this.uncut, problem.scenarios, scenario, encoding.stable);
        if (result.status === 'found')
            return { status: 'stable', scenario, state: (0,replay/* replay */.e)(problem, area, encoding, result) };
        return result.status === 'impossible' ? { status: 'none', scenario } : result;
    }
    async settleAll(problem) {
        const scenarios = problem.scenarios.list();
        if (!scenarios)
            return { outcomes: [], obstacle: { status: 'unlisted' } };
        const outcomes = [];
        let obstacle;
        for (const scenario of scenarios) {
            await this.clock.breathe();
            const state = outcomes[0] && (0,simulate/* resimulate */.K)(problem, scenario, outcomes[0]);
            const outcome = state
                ? { status: 'stable', scenario, state }
                : await this.settle(problem, scenario);
            if (outcome.status === 'stable')
                outcomes.push(outcome);
            else
                obstacle ??= outcome;
        }
        return { outcomes, obstacle };
    }
}

;// CONCATENATED MODULE: ./src/commands/with-solver.js



const DEFAULT_TIMEOUT_SECONDS = 600;
/** Runs a command with a solver that starts on first use, and is stopped when the command ends. */
async function withSolver({ jobs, timeout = DEFAULT_TIMEOUT_SECONDS, signal }, run) {
    const deadline = Date.now() + timeout * 1000;
    const pool = new SolverPool({ jobs, deadline, signal });
    try {
        return await run(new Surveyor(pool, new clock/* Clock */.z(deadline, signal)), pool);
    }
    finally {
        await pool.close();
    }
}


/***/ }),

/***/ 3271:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zy: () => (/* binding */ nameFromPath),
/* harmony export */   g7: () => (/* binding */ deviceName),
/* harmony export */   xR: () => (/* binding */ chooseName)
/* harmony export */ });
const GENERIC_FILE = /^(frr|bgpd|zebra|ospfd|staticd|config|(show[_ -])?(running|startup)[_ -]?config|show[_ -]run)$/i;
const GENERIC_FOLDER = /^(frr|etc|configs?|flash)$/i;
/** Factory names, which tell no two devices apart. */
const GENERIC_HOSTNAME = /^(frr|bgpd|zebra|ospfd|staticd|localhost|Router|[sS]witch)$/;
/** `r1` for `r1.cfg`, `r1/frr.conf` and `r1/show_running-config.txt`. */
function nameFromPath(file) {
    const [last = '', ...folders] = file.split('/').reverse();
    const stem = last.replace(/(\.frr)?\.[a-z]+$/i, '');
    return (GENERIC_FILE.test(stem) && folders.find((folder) => !GENERIC_FOLDER.test(folder))) || stem;
}
function chooseName(hostname, file) {
    const name = hostname?.replace(/^"(.+)"$/, '$1');
    return name === undefined || GENERIC_HOSTNAME.test(name) ? nameFromPath(file) : name;
}
/** The name that the device in this file has in the model. */
function deviceName(text, file) {
    const names = [...text.matchAll(/^[ \t]*(?:hostname|switchname)[ \t]+(\S+)[ \t]*$/gm)];
    return chooseName(names.at(-1)?.[1], file);
}


/***/ }),

/***/ 9371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IZ: () => (/* binding */ detectDialect),
/* harmony export */   O9: () => (/* binding */ DIALECTS),
/* harmony export */   QX: () => (/* binding */ isCisco)
/* harmony export */ });
const DIALECTS = ['frr', 'eos', 'ios', 'nxos'];
function isCisco(dialect) {
    return dialect === 'ios' || dialect === 'nxos';
}
const CERTAIN = 100;
const STRONG = 10;
const WEAK = 1;
/** Each sign counts once. The lines they are tested on are trimmed and single-spaced. */
const SIGNS = [
    ['frr', CERTAIN, /^frr (version|defaults) |^(no )?service integrated-vtysh-config/m],
    ['frr', STRONG, /^(no )?bgp (ebgp-requires-policy|network import-check)/m],
    ['frr', STRONG, /^bgp (community-list|as-path access-list) |^on-match |^exit-vrf/m],
    ['frr', STRONG, /^neighbor \S+ (interface|remote-as (external|internal))( |$)/m],
    ['frr', STRONG, /^interface (lo|swp\d+|eth\d+|en[ops]\d\w*)$|^log (syslog|file|stdout)|^router ospf$/m],
    ['frr', WEAK, /^bgp router-id /m],
    ['frr', WEAK, /^network [\d.]+\/\d/m],
    ['frr', WEAK, /^ip address [\d.]+\/\d/m],
    ['eos', CERTAIN, /^! ?device: .*EOS|^! ?RANCID-CONTENT-TYPE: arista|^service routing protocols model/m],
    ['eos', STRONG, /^neighbor \S+ (peer group|maximum-routes)|^neighbor interface /m],
    ['eos', STRONG, /^vrf instance |^management api |^daemon \S+$|^no aaa root|^transceiver qsfp/m],
    ['eos', STRONG, /^interface (Ethernet\d+|Management\d+)$/m],
    ['eos', WEAK, /^ip routing$/m],
    ['eos', WEAK, /^interface (Ethernet|Loopback|Vlan)\d/m],
    ['eos', WEAK, /^router bgp \S+\nrouter-id /m],
    ['eos', WEAK, /^ip address [\d.]+\/\d/m],
    ['nxos', CERTAIN, /^feature (bgp|ospf|interface-vlan|lacp)$|^vdc \S+ id |^boot nxos |^version .* Bios:/m],
    ['nxos', STRONG, /^vrf context |^template peer \S|^inherit peer \S|^ip router ospf |^redistribute direct/m],
    [
        'nxos',
        STRONG,
        /^neighbor [\da-fA-F.:/]+( remote-as \S+)?\n(remote-as|address-family \S+ unicast\n(?!n))/m,
    ],
    ['ios', CERTAIN, /^boot-start-marker|^version 1[2-7]\.\d+$|^Current configuration : \d+ bytes/m],
    ['ios', 2 * STRONG, /^interface (Gi|Fa|Te|Se)[a-zA-Z]*\d|^ip cef|^ip bgp-community new-format/m],
    ['ios', STRONG, /^ip address [\d.]+ 255\.|^ip route [\d.]+ (255|0)\.[\d.]+ \S/m],
    ['ios', WEAK, /^network [\d.]+ mask /m],
    ['ios', WEAK, /^bgp router-id /m],
];
const DEVICE_LINE = /^(router (bgp|ospf)( [\w.-]+)*|interface [\w./:-]+( [\w./:-]+){0,2}|hostname \S+)$/m;
const FRR_FILE = /(^|\/)(frr|bgpd|zebra|ospfd|staticd)\.conf$/;
/** Undefined if the text is no device configuration, or nothing in it tells the dialects apart. */
function detectDialect(text, file) {
    if (/(^|\/)vtysh\.conf$/.test(file))
        return undefined;
    const lines = text
        .split('\n')
        .map((line) => line.slice(0, 200).trim().replace(/\s+/g, ' '))
        .join('\n');
    if (!DEVICE_LINE.test(lines))
        return /^frr version /m.test(lines) ? 'frr' : undefined;
    const scores = new Map([['frr', FRR_FILE.test(file) ? CERTAIN : 0]]);
    for (const [dialect, weight, sign] of SIGNS) {
        if (sign.test(lines))
            scores.set(dialect, (scores.get(dialect) ?? 0) + weight);
    }
    const [first, second] = [...scores].sort((a, b) => b[1] - a[1]);
    return first && first[1] > (second?.[1] ?? 0) ? first[0] : undefined;
}


/***/ }),

/***/ 6573:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ redact)
});

;// CONCATENATED MODULE: ./src/configs/keywords.js
/** Words of the configuration languages. A hyphenated keyword is known when each of its parts is. */
const KEYWORDS = new Set(`accept access acl action activate add additional additive addpath address adjacency advertise advertisement
  af age aggregate aggregator aigp all allow allowas alternate always any area arp as asn asnotation aspath
  atomic attribute auto babel backdoor backup bandwidth best bestpath bfd bgp blackhole both broadcast call
  capability changes channel check client cluster comm communities community compare conditional confed
  confederation connected connection context continue cost count dampening datacenter dead default defaults
  definition delay delete deny deterministic dhcp direct direction disable distance distribute domain dot down
  dual dynamic ebgp ecmp egp eigrp enable encapsulation end enforce eq established evpn exact exclude exist exit
  expanded export extcommunity extended external fall family fast feature fib filter first flowspec for force
  forwarding from frr ge general global goto graceful group gt hello holdtime hop hops host hostname ibgp icmp
  id identifier ignore igp import in inactive inbound include incomplete information inherit inject input install
  instance interface internal internet interval invert ip ipv4 ipv6 is isis kernel l2vpn label labeled large last
  le leak learned length level limit link list listen local log loop lsa lt map mask match max maximum med member
  metric missing mode mpls mtu multicast multihop multipath multipoint neighbor net network next nexthop nht no
  non none nssa null0 of on only onlink origin originate originator ospf ospf6 ospfv3 out outbound output over
  override passive path paths peer peers per permanent permit point policy preference prefix prepend preserve
  priority private process protocol quiet range rd receive reconfiguration redistribute reference reflection
  reflector regexp reject relax remote remove repeat replace replicate requires resolution resolve result rib rip
  ripng route router routerid routes routing rpki rt secondary security select selection self send sender seq
  server service session set sham shutdown soft solo soo source speed src standard static stub sub subnets summary
  suppress switchport synchronization table tag target tcp template timers to track traditional traffic
  transport ttl tunnel tx type udp unchanged unicast unnumbered unsuppress update v6only valid version via view
  virtual vlan vni vpn vpnv4 vpnv6 vrf warning weight withdraw worst zone`.split(/\s+/));

;// CONCATENATED MODULE: ./src/configs/redact.js

const HIDDEN = '<redacted>';
/** Shown, but nothing after them is. */
const BEFORE_SECRET = /^(password|passwd|secret|key|key-string|authentication(-key)?|message-digest-key|md5|snmp(-server)?|username|description|remark|banner|tacacs(-server)?|radius(-server)?)$/;
/** Followed by a name that the user chose. */
const BEFORE_NAME = /(^| )(hostname|neighbor|interface|update-source|call|vrf|peer[ -]group|peer-(policy|session|filter)|(template|inherit) peer|[a-z-]+-map|(prefix|filter|distribute|comm)-list|access-group|router (ospf|isis|eigrp)|(access|community)-list( standard| extended| expanded| regexp)?)$/;
/** Route-map matches hold nothing but names. */
const ALL_NAMES = /^(no )?match (ip address|ipv6 address|community|as-path|interface)( |$)/;
const NUMBERS_OR_PATTERN = /^[\d.:/^$_*+?()[\]|{},\\"-]+$/;
const IPV6 = /^[\da-f]{0,4}(:[\da-f]{0,4}){2,7}(\/\d+)?$/;
const PORT = /^(lo|loopback|eth|swp|vlan|port-channel|tunnel|null|[a-z]*ethernet)\d[\d/.]*$/;
const LONGEST = 60;
function isKeyword(word) {
    return word.split('-').every((part) => KEYWORDS.has(part));
}
function isValue(word) {
    return NUMBERS_OR_PATTERN.test(word) || IPV6.test(word) || PORT.test(word);
}
/**
 * A configuration line that is safe to show. It ends at the first word that is not a known keyword, a number,
 * an address or a name in a place for names, so a secret is hidden even in a command that we have never seen.
 */
function redact(line) {
    const words = line.trim().split(/\s+/);
    if (words[0] === '' || words[0] === '!')
        return words.length > 1 ? `! ${HIDDEN}` : line.trim();
    const shown = [];
    let before = '';
    for (const [index, word] of words.slice(0, LONGEST).entries()) {
        const lower = word.toLowerCase();
        const isSequence = index === 0 && /^\d+ (permit|deny|match)$/.test(`${lower} ${words[1] ?? ''}`);
        const isName = (BEFORE_NAME.test(before) || ALL_NAMES.test(before)) && /^[\x21-\x7e]{1,80}$/.test(word);
        // A line of an SNMP block may begin with its community.
        const hidesRest = BEFORE_SECRET.test(lower) || (lower === 'community' && /^(no)?$/.test(before));
        if (!hidesRest && !isSequence && !isName && !isKeyword(lower) && !(index > 0 && isValue(lower)))
            break;
        shown.push(word);
        if (hidesRest)
            break;
        before = index === 0 ? lower : `${before} ${lower}`;
    }
    return [...shown, ...(shown.length < words.length ? [HIDDEN] : [])].join(' ');
}


/***/ }),

/***/ 9561:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ askIn),
/* harmony export */   IX: () => (/* binding */ askForSmallest),
/* harmony export */   LU: () => (/* binding */ cannotHold),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9209);
/* harmony import */ var _terms_substitute_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4857);
/* harmony import */ var _serialize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9412);



/** How many unrealistic models are excluded before giving up. */
const REFINEMENTS = 300;
function holds(formula) {
    return (writer) => writer.withDefinitions(formula);
}
/** That no values of the formula's own unknowns satisfy it. The scenario stays free. */
function cannotHold(formula) {
    return (writer) => {
        const body = writer.emit('not', [writer.emit('and', writer.withDefinitions(formula))]);
        const bound = writer.variables.filter((node) => node.definition).map((node) => writer.write(node));
        return [bound.length > 0 ? writer.emit('for-all', [body, ...bound]) : body];
    };
}
function scenarioVariables(variables) {
    return variables.filter((node) => !node.definition);
}
function assignment(variables, values) {
    const byVariable = new Map(variables.map((node, index) => [node, values[index] ?? 0]));
    const evaluate = (0,_terms_substitute_js__WEBPACK_IMPORTED_MODULE_1__/* .substitution */ .Wy)((node) => {
        const value = byVariable.get(node) ?? 0;
        return node.sort === 'bool' ? value === 1 : value;
    });
    return { variables, valueOf: (term) => evaluate(term) };
}
/** A scenario in which the question is answered with yes, and in which at most `budget` things fail. */
async function ask(solver, scenarios, question, budget = Infinity) {
    const lemmas = [];
    const solve = async (limit) => {
        const writer = new _serialize_js__WEBPACK_IMPORTED_MODULE_0__/* .QueryWriter */ .U(() => solver.isStopped?.() ?? false);
        let conjuncts;
        try {
            conjuncts = [...question(writer), ...[...lemmas, limit].map((fact) => writer.write(fact))];
        }
        catch (error) {
            if (error instanceof _serialize_js__WEBPACK_IMPORTED_MODULE_0__/* .Abandoned */ .$)
                return { status: 'unknown', reason: error.message };
            throw error;
        }
        const mentioned = scenarioVariables(writer.variables);
        conjuncts.push(writer.write(scenarios.allowed(mentioned)));
        conjuncts.push(writer.write((0,_terms_build_js__WEBPACK_IMPORTED_MODULE_2__/* .atMost */ .Tu)(budget, scenarios.costs?.(mentioned) ?? [])));
        const { variables } = writer;
        const answer = await solver.solve(writer.finish(conjuncts));
        return answer.status === 'sat' ? assignment(variables, answer.values) : answer;
    };
    while (lemmas.length <= REFINEMENTS) {
        const first = await solve(true);
        if ('status' in first)
            return first.status === 'unsat' ? { status: 'impossible' } : first;
        let model = first;
        for (const limit of scenarios.modest ?? []) {
            const limited = model.valueOf(limit) ? model : await solve(limit);
            if ('status' in limited)
                continue;
            model = limited;
            break;
        }
        const reading = scenarios.fromModel(model);
        if ('scenario' in reading)
            return { status: 'found', model, scenario: reading.scenario };
        lemmas.push(reading.lemma);
    }
    return { status: 'unknown', reason: 'no real announcement was found that shows the possible violation' };
}
/** Like `ask`, with as few failures as possible. */
async function askForSmallest(solver, scenarios, question) {
    const result = await ask(solver, scenarios, question);
    if (result.status !== 'found')
        return result;
    const { model } = result;
    const size = scenarios
        .costs?.(scenarioVariables(model.variables))
        .filter((node) => model.valueOf(node)).length;
    for (let budget = 0; budget < (size ?? 0); budget++) {
        const smaller = await ask(solver, scenarios, question, budget);
        if (smaller.status === 'found')
            return smaller;
    }
    return result;
}
/** Whether a formula about one concrete scenario can hold. */
function askIn(solver, scenarios, scenario, formula) {
    const only = {
        symbolic: scenario,
        allowed: () => true,
        fromModel: () => ({ scenario }),
        list: () => [scenario],
        within: () => true,
        view: (shown) => scenarios.view(shown),
    };
    return ask(solver, only, holds(formula));
}


/***/ }),

/***/ 6250:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ decide),
  n: () => (/* binding */ openDecision)
});

// EXTERNAL MODULE: ./src/simulate/select.js
var simulate_select = __webpack_require__(7986);
// EXTERNAL MODULE: ./src/terms/build.js
var build = __webpack_require__(9209);
// EXTERNAL MODULE: ./src/terms/term.js
var term = __webpack_require__(3507);
// EXTERNAL MODULE: ./src/encode/merged-selection.js
var merged_selection = __webpack_require__(8281);
// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
;// CONCATENATED MODULE: ./src/encode/ranked-selection.js




/**
 * Says "no worse than each candidate and equal to one" of `best`, the node's own unknown route, which Z3
 * decides far faster than a chain of pairwise merges. Only the places where keys can differ are compared.
 */
function encodeRanking(ranking, node, candidates, best) {
    const contenders = candidates.flatMap((route, index) => {
        const present = ranking.present(route);
        return present === false ? [] : [{ index, route, present, key: ranking.key(node, route) }];
    });
    const firstKey = contenders[0]?.key ?? [];
    const differing = firstKey.flatMap((first, place) => contenders.some(({ key }) => key[place] !== first) ? [place] : []);
    const lastUnknown = differing.findLastIndex((place) => contenders.some(({ key }) => !(0,term/* isConstant */.VO)((0,collections.at)(key, place))));
    const compared = differing.slice(0, lastUnknown + 1);
    const pick = (key, places) => places.map((place) => (0,collections.at)(key, place));
    // The constant places at the end need no arithmetic: they only fix the order in which ties are broken.
    const tieBreaks = differing.slice(lastUnknown + 1);
    contenders.sort((a, b) => (0,simulate_select/* compareKeys */.YD)(pick(a.key, tieBreaks), pick(b.key, tieBreaks)));
    const bestKey = pick(ranking.key(node, best), compared);
    const guards = candidates.map(() => false);
    const constraints = [];
    let taken = false;
    for (const contender of contenders) {
        const key = pick(contender.key, compared);
        const eligible = (0,build/* and */.Uo)(contender.present, (0,build/* not */.AU)(knockedOut(ranking, node, contender, contenders)));
        const ties = (0,build/* and */.Uo)(eligible, (0,build/* all */.Q7)(key.map((value, place) => (0,build.le)(value, (0,collections.at)(bestKey, place)))));
        constraints.push((0,build/* implies */.M0)(eligible, noWorse(bestKey, key)));
        guards[contender.index] = (0,build/* and */.Uo)(ties, (0,build/* not */.AU)(taken));
        taken = (0,build.or)(taken, ties);
    }
    constraints.push((0,build/* implies */.M0)((0,build/* some */.zN)(contenders.map(({ present }) => present)), taken));
    return { guards, constraint: (0,build/* all */.Q7)(constraints) };
}
function noWorse(a, b) {
    return a.reduceRight((rest, value, place) => {
        const other = (0,collections.at)(b, place);
        return (0,build/* and */.Uo)((0,build.le)(value, other), (0,build.or)((0,build.lt)(value, other), rest));
    }, true);
}
function knockedOut({ knockout }, node, contender, contenders) {
    if (!knockout)
        return false;
    const group = knockout.group(node, contender.route);
    return (0,build/* some */.zN)(contenders.map(({ route, present, key }) => {
        const beats = (0,build/* and */.Uo)((0,build.eq)(knockout.group(node, route), group), (0,build.lt)(knockout.value(route), knockout.value(contender.route)));
        if (beats === false)
            return false;
        const ties = key.slice(0, knockout.after).map((value, place) => (0,build.eq)(value, (0,collections.at)(contender.key, place)));
        return (0,build/* all */.Q7)([present, beats, ...ties]);
    }));
}

;// CONCATENATED MODULE: ./src/encode/decision.js





function openDecision(problem, node, scenario) {
    const { selection } = problem;
    let outcomes;
    const route = problem.observed((sort, read) => (0,term/* variable */.bv)(sort, '', (self) => outcomes ? (0,build/* cases */.Cz)(self, outcomes.guards, outcomes.routes.map(read)) : true), node);
    return {
        route,
        among: (candidates) => {
            if (selection.kind === 'merging') {
                return {
                    route,
                    guards: [],
                    constraint: (0,merged_selection/* equalFields */.Y)(selection, route, (0,merged_selection/* mergeAll */.U)(selection, node, candidates, scenario)),
                };
            }
            const { guards, constraint } = encodeRanking(selection, node, candidates, route);
            const possible = (_, index) => guards[index] !== false;
            outcomes = {
                guards: [...guards.filter(possible), (0,build/* not */.AU)((0,build/* some */.zN)(guards))],
                routes: [...candidates.filter(possible), selection.none],
            };
            // Mentioning presence brings in what the problem needs to rule out rings.
            return { route, guards, constraint: (0,build/* all */.Q7)([constraint, (0,build.eq)(selection.present(route), (0,build/* some */.zN)(guards))]) };
        },
    };
}
/** The choice among candidates that do not depend on it, with no unknown where it folds to one of them. */
function decide(problem, node, candidates, scenario) {
    const { selection } = problem;
    if (selection.kind === 'merging')
        return { route: (0,merged_selection/* mergeAll */.U)(selection, node, candidates, scenario), guards: [], constraint: true };
    if (!candidates.every((route) => isRankKnown(selection, node, route)))
        return openDecision(problem, node, scenario).among(candidates);
    const best = (0,simulate_select/* bestIndex */.JM)(selection, node, candidates);
    return {
        route: candidates[best] ?? selection.none,
        guards: candidates.map((_, index) => index === best),
        constraint: true,
    };
}
function isRankKnown(ranking, node, route) {
    const present = ranking.present(route);
    if (present !== true)
        return present === false;
    const { knockout } = ranking;
    const contested = knockout ? [knockout.group(node, route), knockout.value(route)] : [];
    return ranking.key(node, route).every(term/* isConstant */.VO) && contested.every(term/* isConstant */.VO);
}


/***/ }),

/***/ 9361:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ encodeRegion),
/* harmony export */   k: () => (/* binding */ candidatesOf)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5012);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9209);
/* harmony import */ var _decision_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6250);



/** A node's own candidates and its edges' offers, given the routes of the region's nodes. */
function candidatesOf(problem, region, held, node, scenario) {
    const { edges, incoming } = problem.graph;
    const offers = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(incoming, node).map((edge) => {
        const sender = held.get((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(edges, edge).from);
        return problem.transfer(edge, sender ? sender.route : region.input(edge, scenario), scenario);
    });
    return [...problem.init(node, scenario), ...offers];
}
/**
 * Where every route has an origin: the nodes that one can get to, and that any starts in or enters the region.
 * Z3 could find both out, but only by ruling out every ring of nodes that learn a route from each other.
 */
function supplyOf(problem, region, scenario) {
    const { graph, selection } = problem;
    const inside = new Set(region.nodes);
    if (selection.kind !== 'ranking' || !selection.loopFree)
        return { reached: inside, fed: true };
    const feeds = region.nodes.map((node) => {
        let fed = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(problem.init(node, scenario).map((route) => selection.present(route)));
        for (const edge of (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.incoming, node)) {
            if (fed === true || inside.has((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.edges, edge).from))
                continue;
            fed = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_1__.or)(fed, selection.present(problem.transfer(edge, region.input(edge, scenario), scenario)));
        }
        return fed;
    });
    const reached = new Set(region.nodes.filter((_, index) => feeds[index] !== false));
    for (const node of reached) {
        if (reached.size === inside.size)
            break;
        for (const { to } of (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.outgoing, node).map((edge) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.edges, edge)))
            if (inside.has(to))
                reached.add(to);
    }
    return { reached: new Set(region.nodes.filter((node) => reached.has(node))), fed: (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(feeds) };
}
function encodeRegion(problem, region, scenario) {
    const { graph, selection } = problem;
    const { reached: inside, fed } = supplyOf(problem, region, scenario);
    const hearsInside = (node) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.incoming, node).some((edge) => inside.has((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.edges, edge).from));
    const open = new Map([...inside].filter(hearsInside).map((node) => [node, (0,_decision_js__WEBPACK_IMPORTED_MODULE_2__/* .openDecision */ .n)(problem, node, scenario)]));
    const held = new Map(open);
    const decisions = new Map();
    for (const node of region.nodes) {
        if (inside.has(node) || selection.kind !== 'ranking')
            continue;
        decisions.set(node, { route: selection.none, guards: [], constraint: true });
        held.set(node, { route: selection.none });
    }
    for (const node of [...inside].filter((one) => !open.has(one))) {
        const decision = (0,_decision_js__WEBPACK_IMPORTED_MODULE_2__/* .decide */ .L)(problem, node, candidatesOf(problem, region, held, node, scenario), scenario);
        decisions.set(node, decision);
        held.set(node, decision);
    }
    for (const [node, decision] of open)
        decisions.set(node, decision.among(candidatesOf(problem, region, held, node, scenario)));
    const anyRoute = fed !== true && (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)([...open.keys()].flatMap((node) => decisions.get(node)?.guards ?? []));
    return {
        routeAt: (node) => {
            const decision = held.get(node);
            if (!decision)
                throw new Error(`${(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.nodes, node)} is outside the region`);
            return decision.route;
        },
        stable: (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_1__/* .all */ .Q7)([...[...decisions.values()].map(({ constraint }) => constraint), (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_1__/* .implies */ .M0)(anyRoute, fed)]),
        guards: new Map([...decisions].map(([node, { guards }]) => [node, guards])),
    };
}


/***/ }),

/***/ 8281:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ mergeAll),
/* harmony export */   Y: () => (/* binding */ equalFields)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5012);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9209);


/** The result of merging the candidates, of which the first is the node's own. */
function mergeAll(merging, node, candidates, scenario) {
    return candidates.reduce((best, offer) => merging.merge(node, best, offer, scenario));
}
function equalFields(merging, a, b) {
    const others = merging.fields(b);
    return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_0__/* .all */ .Q7)(merging.fields(a).map((field, index) => (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_0__.eq)(field, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__.at)(others, index))));
}


/***/ }),

/***/ 6681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ replay),
/* harmony export */   o: () => (/* binding */ ReplayMismatch)
/* harmony export */ });
/* harmony import */ var _simulate_select_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7986);
/* harmony import */ var _simulate_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5941);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5012);



class ReplayMismatch extends Error {
    constructor(what) {
        super(`a counterexample from Z3 did not replay: ${what}`);
    }
}
/** The stable state that a model describes, rebuilt and confirmed by concrete evaluation alone. */
function replay(problem, region, encoding, { model, scenario }) {
    const { graph, selection } = problem;
    const inside = new Set(region.nodes);
    const routes = new Map();
    const started = new Set();
    const sent = (edge) => {
        const { from } = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.edges, edge);
        return inside.has(from) ? routeAt(from) : region.input(edge, scenario);
    };
    const routeAt = (node) => {
        if (!routes.has(node))
            routes.set(node, rebuild(node));
        return routes.get(node);
    };
    const rebuild = (node) => {
        if (selection.kind === 'merging' || started.has(node)) {
            return problem.observed((_, read) => model.valueOf(read(encoding.routeAt(node))), node);
        }
        started.add(node);
        const index = encoding.guards.get(node)?.findIndex((guard) => model.valueOf(guard)) ?? -1;
        const own = problem.init(node, scenario);
        const edge = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.incoming, node)[index - own.length];
        return edge === undefined ? (own[index] ?? selection.none) : problem.transfer(edge, sent(edge), scenario);
    };
    const choices = new Array(graph.nodes.length);
    for (const node of region.nodes) {
        const choice = (0,_simulate_select_js__WEBPACK_IMPORTED_MODULE_1__/* .choose */ .Sw)(problem, node, sent, scenario);
        if (problem.same(choice.route, routeAt(node)) !== true) {
            throw new ReplayMismatch(`${(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.nodes, node)} would select another route`);
        }
        choices[node] = choice;
    }
    return new _simulate_state_js__WEBPACK_IMPORTED_MODULE_2__/* .State */ .U(choices);
}


/***/ }),

/***/ 9412:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ Abandoned),
  U: () => (/* binding */ QueryWriter)
});

;// CONCATENATED MODULE: ./src/solver/query.js
/** The instructions of a query. Those that share a name with a term operator mean the same. */
const OPCODES = [
    'bool-variable',
    'int-variable',
    'true',
    'false',
    'number',
    'not',
    'and',
    'or',
    'ite',
    'eq',
    'le',
    'add',
    'sub',
    'mul',
    'div',
    'mod',
    'at-most',
    'cases',
    'for-all',
];

// EXTERNAL MODULE: ./src/terms/substitute.js
var substitute = __webpack_require__(4857);
// EXTERNAL MODULE: ./src/terms/term.js
var terms_term = __webpack_require__(3507);
;// CONCATENATED MODULE: ./src/encode/serialize.js



const CODES = Object.fromEntries(OPCODES.map((opcode, code) => [opcode, code]));
const VARIABLES = { bool: 'bool-variable', int: 'int-variable' };
/** Z3 would not finish a query of more numbers than this, and building it could exhaust memory. */
const LARGEST_QUERY = 10_000_000;
let writers = 0;
class Abandoned extends Error {
}
/**
 * Writes terms as a query. Variables are numbered as they are met, so renaming them changes nothing.
 * A writer must finish before the next one starts.
 */
class QueryWriter {
    isStopped;
    variables = [];
    id = ++writers;
    constants = new Map();
    program = new Float64Array(64);
    length = 0;
    instructions = 0;
    defined = 0;
    constructor(isStopped = () => false) {
        this.isStopped = isStopped;
    }
    /** Writes a formula and the definitions of all the variables that it depends on, and returns their positions. */
    withDefinitions(formula) {
        const conjuncts = [this.write(formula)];
        for (; this.defined < this.variables.length; this.defined++) {
            if (this.length > LARGEST_QUERY)
                throw new Abandoned('the query is too large for Z3; cut the network into smaller fragments');
            if (this.defined % 256 === 255 && this.isStopped())
                throw new Abandoned('the time limit was reached');
            const constraint = this.variables[this.defined]?.definition?.() ?? true;
            if (constraint !== true)
                conjuncts.push(this.write(constraint));
        }
        return conjuncts;
    }
    write(term) {
        if (this.id !== writers)
            throw new Error('two queries were written at once');
        (0,substitute/* walk */.GG)(term, this.isWritten, this.writeNode);
        return this.positionOf(term);
    }
    emit(opcode, operands) {
        if (this.length + operands.length + 2 > this.program.length) {
            const larger = new Float64Array(2 * (this.length + operands.length + 2));
            larger.set(this.program);
            this.program = larger;
        }
        this.program[this.length++] = CODES[opcode];
        this.program[this.length++] = operands.length;
        for (const operand of operands)
            this.program[this.length++] = operand;
        return this.instructions++;
    }
    finish(conjuncts) {
        this.emit('and', conjuncts);
        return this.program.slice(0, this.length);
    }
    isWritten = (node) => node.writer === this.id;
    writeNode = (node) => {
        const { operator, args } = node;
        if (operator === 'variable')
            this.variables.push(node);
        const opcode = operator === 'variable' ? VARIABLES[node.sort] : operator;
        const operands = args.map((arg, i) => operator === 'at-most' && i === 0 ? arg : this.positionOf(arg));
        node.position = this.emit(opcode, operands);
        node.writer = this.id;
    };
    positionOf(term) {
        if (!(0,terms_term/* isConstant */.VO)(term))
            return term.position;
        let position = this.constants.get(term);
        if (position === undefined) {
            position =
                typeof term === 'number' ? this.emit('number', [term + 0]) : this.emit(term ? 'true' : 'false', []);
            this.constants.set(term, position);
        }
        return position;
    }
}


/***/ }),

/***/ 7138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   cF: () => (/* binding */ diskTree),
/* harmony export */   iZ: () => (/* binding */ relativePath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _file_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5117);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2808);




const NO_SUCH_FILE = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];
function relativePath(from, to) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(from, to).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
function isInside(folder, path) {
    const route = relativePath(folder, path);
    return route !== '..' && !route.startsWith('../') && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(route);
}
/** The files under `top`. Errors name them as seen from `directory`. */
function diskTree(top, directory, boundary) {
    const attempt = (path, action) => {
        const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, path);
        try {
            return action(absolute);
        }
        catch (error) {
            const shown = relativePath(directory, absolute) || '.';
            throw (0,_file_error_js__WEBPACK_IMPORTED_MODULE_2__/* .fileError */ .z)(shown, `Cannot read "${shown}" (${(0,_file_error_js__WEBPACK_IMPORTED_MODULE_2__/* .errorCode */ .C)(error)}).`);
        }
    };
    return {
        boundary,
        kind: (path) => attempt(path, kindOf),
        children: (folder) => attempt(folder, (absolute) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(absolute)),
        target: (link) => attempt(link, (absolute) => {
            const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(absolute);
            const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(target) && isInside(top, target);
            return inside ? relativePath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute), target) : target.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
        }),
        bytes: (file) => attempt(file, (absolute) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(absolute).size > _tree_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_FILE_BYTES */ .gZ ? undefined : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(absolute)),
    };
}
function kindOf(path) {
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
        if (stats.isSymbolicLink())
            return 'link';
        return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'special';
    }
    catch (error) {
        if (NO_SUCH_FILE.includes((0,_file_error_js__WEBPACK_IMPORTED_MODULE_2__/* .errorCode */ .C)(error)))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 881:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   decodeText: () => (/* binding */ decodeText),
/* harmony export */   s: () => (/* binding */ encodeLike)
/* harmony export */ });
/* harmony import */ var _file_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5117);

/** Bytes 0x80 to 0x9f. Some Node releases decode Windows-1252 as Latin-1, and none encodes it. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const BOM = '\ufeff';
/** The text with no byte-order mark and with `\n` line ends. */
function decodeText(bytes, file) {
    const { text } = decode(bytes, file);
    // Joining files leaves marks at the start of later lines, and DOS tools end a file with Ctrl-Z.
    const unmarked = text.includes(BOM) ? text.replace(/^\ufeff+/gm, '') : text;
    return (unmarked.endsWith('\x1a') ? unmarked.slice(0, -1) : unmarked).replace(/\r\r\n|\r\n?/g, '\n');
}
/** The bytes of `text` in the encoding, byte-order mark and line ends of `original`. */
function encodeLike(original, text, file) {
    const old = decode(original, file);
    const mark = old.text.startsWith(BOM) ? BOM : '';
    const content = mark + withLineEnds(old.text.slice(mark.length), text);
    switch (old.encoding) {
        case 'utf-8':
            return Buffer.from(content);
        case 'utf-16le':
            return Buffer.from(content, 'utf16le');
        case 'utf-16be':
            return Buffer.from(content, 'utf16le').swap16();
        case 'windows-1252':
            return encodeWindows1252(content) ?? Buffer.from(content);
    }
}
function decode(bytes, file) {
    const encoding = detectUtf16(bytes) ?? 'utf-8';
    const text = decodeStrictly(bytes, encoding);
    if (text === undefined && encoding !== 'utf-8') {
        throw (0,_file_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fileError */ .z)(file, `"${file}" starts as UTF-16 but is not valid UTF-16. Save it as UTF-8.`);
    }
    if (text === undefined ? bytes.includes(0) : text.includes('\0')) {
        throw (0,_file_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fileError */ .z)(file, `"${file}" holds NUL bytes: it is binary, or UTF-32. Save it as UTF-8 text.`);
    }
    if (text !== undefined)
        return { text, encoding };
    if (bytes.subarray(0, 3).equals(Buffer.from(BOM))) {
        throw (0,_file_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fileError */ .z)(file, `"${file}" is marked as UTF-8 but mixes encodings. Save it as UTF-8.`);
    }
    const legacy = bytes
        .toString('latin1')
        .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    return { text: legacy, encoding: 'windows-1252' };
}
/** By its byte-order mark, or as YAML does, by the zero half of a first character that is ASCII. */
function detectUtf16([first, second]) {
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return undefined;
}
function decodeStrictly(bytes, encoding) {
    try {
        return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    }
    catch {
        return undefined;
    }
}
/** Undefined if the code page lacks a character. */
function encodeWindows1252(text) {
    const narrow = text.replace(/[\u0100-\uffff]/g, (character) => {
        const index = WINDOWS_1252.indexOf(character);
        return index < 0 ? character : String.fromCharCode(0x80 + index);
    });
    return /[\u0100-\uffff]/.test(narrow) ? undefined : Buffer.from(narrow, 'latin1');
}
/** Lines that were there before keep their own ends, so that a file with mixed ends shows no false changes. */
function withLineEnds(original, text) {
    if (!original.includes('\r'))
        return text;
    const parts = original.split(/(\r\n?|\n)/);
    const endsByLine = new Map();
    for (let i = parts.length - 2; i > 0; i -= 2) {
        const [line = '', end = ''] = [parts[i - 1], parts[i]];
        const ends = endsByLine.get(line) ?? [];
        ends.push(end);
        endsByLine.set(line, ends);
    }
    const lines = text.split('\n');
    const last = lines.pop() ?? '';
    let end = parts[1] ?? '\n';
    return lines.map((line) => line + (end = endsByLine.get(line)?.pop() ?? end)).join('') + last;
}


/***/ }),

/***/ 5117:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ errorCode),
/* harmony export */   z: () => (/* binding */ fileError)
/* harmony export */ });
/* harmony import */ var _diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2238);

/** A problem with a file as a whole. */
function fileError(file, message) {
    return new _diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d([{ file, line: 1, message }]);
}
function errorCode(error) {
    return error instanceof Error && 'code' in error ? String(error.code) : String(error);
}


/***/ }),

/***/ 7062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runGit),
/* harmony export */   W: () => (/* binding */ resolveCommit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var _file_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5117);


const MAX_OUTPUT_BYTES = 1024 * 1024 * 1024;
function runGit(root, args, input = '') {
    const { error, status, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', args, {
        cwd: root,
        input,
        maxBuffer: MAX_OUTPUT_BYTES,
        // A hook's GIT_DIR may be relative to another folder, or belong to another repository.
        env: { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_TERMINAL_PROMPT: '0' },
    });
    if (status === 0)
        return stdout;
    if (error && status === null)
        return { failure: `git could not be run (${(0,_file_error_js__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .C)(error)})` };
    return { failure: stderr.toString().trim().split('\n')[0] ?? '' };
}
function resolveCommit(root, ref) {
    if (!/^[^-^\0][^\0]*$/.test(ref))
        return { reason: `"${ref}" is not a git revision.` };
    const revParse = (name) => {
        const output = runGit(root, ['rev-parse', '--verify', '--quiet', name]);
        return 'failure' in output ? output : output.toString().trim();
    };
    // In two steps, because a suffix would become part of a search such as ":/fix".
    const object = revParse(ref);
    const commit = typeof object === 'string' ? revParse(`${object}^{commit}`) : object;
    if (typeof commit === 'string')
        return { commit };
    if (commit.failure)
        return { reason: `The revision "${ref}" cannot be read: ${commit.failure}.` };
    const shallow = runGit(root, ['rev-parse', '--is-shallow-repository']);
    if (!('failure' in shallow) && shallow.toString().trim() === 'true') {
        return { reason: `This shallow clone has no commit "${ref}". Fetch it, or run "git fetch --unshallow".` };
    }
    const hint = typeof revParse(`origin/${ref}`) === 'string' ? ` Did you mean "origin/${ref}"?` : '';
    return { reason: `The repository has no commit "${ref}".${hint}` };
}


/***/ }),

/***/ 4887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ selectNames),
/* harmony export */   Pt: () => (/* binding */ isPattern),
/* harmony export */   SJ: () => (/* binding */ NameIndex)
/* harmony export */ });
/* harmony import */ var _nearest_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5338);
/* harmony import */ var _wildcard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8406);


const WILDCARD = /[*?[]/;
/** Each suggestion looks at every name, so a file that is wrong throughout gets only so many. */
const MAX_SUGGESTIONS = 200;
function isPattern(text) {
    return WILDCARD.test(text);
}
/** The names that a name or pattern selects, in their given order. */
function selectNames(pattern, names) {
    return [...new NameIndex(names).select(pattern)];
}
/** Answers many patterns over one set of names without trying each pattern on every name. */
class NameIndex {
    names;
    positions;
    selections = new Map();
    suggestions = new Map();
    sorted;
    constructor(names) {
        this.names = [...new Set(names)];
        this.positions = new Map(this.names.map((name, position) => [name, position]));
    }
    has(name) {
        return this.positions.has(name);
    }
    select(pattern) {
        let selected = this.selections.get(pattern);
        if (!selected) {
            selected = this.search(pattern);
            this.selections.set(pattern, selected);
        }
        return selected;
    }
    /** Says that a name or pattern selects nothing, with the nearest that would. */
    describeMiss(pattern, noun) {
        const miss = isPattern(pattern)
            ? `The pattern "${pattern}" selects no ${noun}.`
            : `Unknown ${noun} "${pattern}".`;
        if (!this.suggestions.has(pattern) && this.suggestions.size < MAX_SUGGESTIONS) {
            const candidates = pattern.endsWith('*')
                ? new Set(this.names.map((name) => name.replace(/\d{0,9}$/, '*')))
                : this.names;
            this.suggestions.set(pattern, (0,_nearest_name_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(pattern, candidates));
        }
        return miss + (this.suggestions.get(pattern) ?? '');
    }
    search(pattern) {
        const position = this.positions.get(pattern);
        if (position !== undefined)
            return this.names.slice(position, position + 1);
        if (!isPattern(pattern))
            return [];
        return this.startingWith(pattern.slice(0, pattern.search(WILDCARD)))
            .filter((0,_wildcard_js__WEBPACK_IMPORTED_MODULE_1__/* .globMatcher */ .f)(pattern))
            .sort((a, b) => (this.positions.get(a) ?? 0) - (this.positions.get(b) ?? 0));
    }
    startingWith(start) {
        const sorted = (this.sorted ??= this.names.toSorted());
        let low = 0;
        for (let high = sorted.length; low < high;) {
            const middle = (low + high) >>> 1;
            if ((sorted[middle] ?? '') < start)
                low = middle + 1;
            else
                high = middle;
        }
        let end = low;
        while (sorted[end]?.startsWith(start))
            end++;
        return sorted.slice(low, end);
    }
}


/***/ }),

/***/ 5338:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8232);

const LONGEST_COMPARED = 200;
/** A sentence to append to a message, or '' if no candidate is close enough to be a likely typo. */
function didYouMean(name, candidates) {
    if (name.length > LONGEST_COMPARED)
        return '';
    const wanted = name.toLowerCase();
    const tolerance = Math.max(1, Math.ceil(name.length / 3));
    let nearest;
    let least = tolerance + 0.5;
    for (const candidate of candidates) {
        if (candidate === name || Math.abs(candidate.length - name.length) > tolerance)
            continue;
        const edits = countEdits(wanted, candidate.toLowerCase());
        if (edits < least)
            [nearest, least] = [candidate, edits];
    }
    return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
/** Two swapped letters are a likelier slip than any one wrong letter. */
function countEdits(a, b) {
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(a, b);
    const swapped = edits === 2 && [...a].sort().join('') === [...b].sort().join('');
    return swapped ? 0.9 : edits;
}


/***/ }),

/***/ 2808:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   o1: () => (/* binding */ resolvePath),
/* harmony export */   oP: () => (/* binding */ isAbsolute),
/* harmony export */   yl: () => (/* binding */ parentPath)
/* harmony export */ });
/* harmony import */ var _file_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5117);

const MAX_FILE_BYTES = 32 * 1024 * 1024;
const MAX_LINKS = 40;
function childPath(folder, name) {
    return folder === '' ? name : `${folder}/${name}`;
}
function parentPath(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
/**
 * Follows `path` from `folder` one step at a time, so that neither `..` nor a link can leave the tree.
 * The last step need not exist. `shown` is the path that errors name.
 */
function resolvePath(tree, folder, path, shown) {
    const outside = () => (0,_file_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fileError */ .z)(shown, `"${shown}" leads outside ${tree.boundary}.`);
    if (isAbsolute(path)) {
        throw (0,_file_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fileError */ .z)(shown, `"${shown}" is an absolute path. Give a relative one inside ${tree.boundary}.`);
    }
    const steps = path.split('/').reverse();
    let current = folder;
    let kind = 'folder';
    let links = 0;
    for (let step = steps.pop(); step !== undefined; step = steps.pop()) {
        if (kind !== 'folder')
            return undefined;
        if (step === '' || step === '.')
            continue;
        if (step === '..') {
            if (current === '')
                throw outside();
            current = parentPath(current);
            continue;
        }
        // A checkout keeps its credentials there, and error messages quote what they read.
        if (/^(\.git|git~1)[. ]*(:|$)/i.test(step))
            throw (0,_file_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fileError */ .z)(shown, `"${shown}" leads into git's own files.`);
        if (step.includes('\\'))
            throw (0,_file_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fileError */ .z)(shown, `Write the path "${shown}" with "/", not "\\".`);
        const next = childPath(current, step);
        kind = tree.kind(next);
        if (kind === 'submodule')
            throw (0,_file_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fileError */ .z)(shown, `"${shown}" is in a submodule, which a revision lacks.`);
        if (kind !== 'link') {
            current = next;
            continue;
        }
        if (++links > MAX_LINKS)
            throw (0,_file_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fileError */ .z)(shown, `"${shown}" leads into a loop of symbolic links.`);
        const target = tree.target(next);
        if (isAbsolute(target))
            throw outside();
        steps.push(...target.split('/').reverse());
        kind = 'folder';
    }
    return { path: current, kind };
}
function isAbsolute(path) {
    return /^([/\\]|[a-z]:[/\\])/i.test(path);
}


/***/ }),

/***/ 8406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ starMatcher),
/* harmony export */   f: () => (/* binding */ globMatcher)
/* harmony export */ });
/** Matches `*`, `?`, `[0-3]` and `[!0-3]` against a whole name. */
function globMatcher(pattern) {
    return matcher((pattern.match(/\[\[\]|\[[^[\]]+\]|./gsu) ?? []).map(globToken));
}
/** Matches a whole text, where only `*` is special. */
function starMatcher(pattern) {
    return matcher([...pattern].map((part) => (part === '*' ? '*' : (character) => character === part)));
}
function globToken(part) {
    if (part === '*')
        return '*';
    if (part === '?')
        return () => true;
    if (!part.startsWith('[') || part.length === 1)
        return (character) => character === part;
    const negated = /^\[[!^]./su.test(part);
    const spans = [...part.slice(negated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
    return (character) => spans.some(([, low = '', high = low]) => character >= low && character <= high) !== negated;
}
/** Only the latest `*` is ever retried, so that unlike a regular expression no pattern takes exponential time. */
function matcher(tokens) {
    return (text) => {
        const characters = [...text];
        let next = 0;
        let retry;
        for (let at = 0; at < characters.length;) {
            const token = tokens[next];
            if (token === '*') {
                retry = { next: ++next, at };
            }
            else if (token?.(characters[at] ?? '')) {
                next++;
                at++;
            }
            else if (retry) {
                next = retry.next;
                at = ++retry.at;
            }
            else {
                return false;
            }
        }
        while (tokens[next] === '*')
            next++;
        return next === tokens.length;
    };
}


/***/ }),

/***/ 3749:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ openFolder),
  O: () => (/* binding */ openWorkspace)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/input/disk-tree.js
var disk_tree = __webpack_require__(7138);
// EXTERNAL MODULE: ./src/input/encoding.js
var encoding = __webpack_require__(881);
// EXTERNAL MODULE: ./src/input/file-error.js
var file_error = __webpack_require__(5117);
// EXTERNAL MODULE: ./src/input/git.js
var git = __webpack_require__(7062);
// EXTERNAL MODULE: ./src/input/tree.js
var input_tree = __webpack_require__(2808);
;// CONCATENATED MODULE: ./src/input/git-tree.js




const KINDS_BY_MODE = new Map([
    ['040000', 'folder'],
    ['120000', 'link'],
    ['160000', 'submodule'],
]);
const READ_AHEAD_GROWTH = 8;
const MAX_READ_AHEAD_BYTES = 64 * 1024 * 1024;
/** The files of one commit, read with few git processes however many files there are. */
class GitTree {
    root;
    modelFolder;
    boundary = 'the repository';
    entries = new Map();
    listings = new Map();
    /** By object ID; null for one that is too large. */
    blobs = new Map();
    readAhead = 1;
    constructor(root, commit, modelFolder) {
        this.root = root;
        this.modelFolder = modelFolder;
        this.entries.set('', { kind: 'folder', id: commit });
    }
    kind(path) {
        this.children((0,input_tree/* parentPath */.yl)(path));
        return this.entries.get(path)?.kind;
    }
    children(folder) {
        if (!this.listings.has(folder))
            this.list(folder);
        return this.listings.get(folder) ?? [];
    }
    target(link) {
        const target = this.bytes(link)?.toString() ?? '';
        if (!target.startsWith(`${this.root}/`))
            return target;
        return external_node_path_.posix.relative(external_node_path_.posix.join(this.root, (0,input_tree/* parentPath */.yl)(link)), target);
    }
    bytes(file) {
        const id = this.entries.get(file)?.id ?? '';
        if (!this.blobs.has(id))
            this.fetch(id, this.likelyNext(file));
        const blob = this.blobs.get(id);
        if (blob === undefined)
            throw (0,file_error/* fileError */.z)(file, `This clone lacks the revision's copy of "${file}".`);
        return blob ?? undefined;
    }
    /** Folders above the model are listed one level deep, as the rest of a large repository is not needed. */
    list(folder) {
        const aboveModel = this.modelFolder.startsWith((0,input_tree/* childPath */.cm)(folder, '')) && this.modelFolder !== folder;
        const id = this.entries.get(folder)?.id ?? '';
        const output = this.git(['ls-tree', '-z', '--full-tree', ...(aboveModel ? [] : ['-r', '-t']), id]);
        this.listings.set(folder, []);
        for (const record of output.toString().split('\0').slice(0, -1)) {
            const tab = record.indexOf('\t');
            const [mode = '', , entryId = ''] = record.slice(0, tab).split(' ');
            const path = (0,input_tree/* childPath */.cm)(folder, record.slice(tab + 1));
            const kind = KINDS_BY_MODE.get(mode) ?? 'file';
            this.entries.set(path, { kind, id: entryId });
            this.listings.get((0,input_tree/* parentPath */.yl)(path))?.push(external_node_path_.posix.basename(path));
            if (kind === 'folder' && !aboveModel)
                this.listings.set(path, []);
        }
    }
    /** Unread files of the same type or folder, more with each miss: readers ask for one file at a time. */
    likelyNext(file) {
        const [extension, folder] = [external_node_path_.posix.extname(file), (0,input_tree/* parentPath */.yl)(file)];
        const ids = [];
        for (const [path, { kind, id }] of this.entries) {
            if (ids.length >= this.readAhead)
                break;
            const isBlob = kind === 'file' || kind === 'link';
            if (isBlob &&
                !this.blobs.has(id) &&
                (external_node_path_.posix.extname(path) === extension || (0,input_tree/* parentPath */.yl)(path) === folder)) {
                ids.push(id);
            }
        }
        this.readAhead *= READ_AHEAD_GROWTH;
        return ids;
    }
    fetch(wanted, others) {
        const request = (ids) => [...ids].map((id) => `${id}\n`).join('');
        const sizes = this.git(['cat-file', '--batch-check'], request(new Set([wanted, ...others])));
        const batch = new Map();
        let total = 0;
        for (const line of sizes.toString().split('\n')) {
            const [id = '', type, sizeText] = line.split(' ');
            const size = Number(sizeText);
            if (type !== 'blob')
                continue;
            if (size > input_tree/* MAX_FILE_BYTES */.gZ) {
                this.blobs.set(id, null);
            }
            else if (total + size <= MAX_READ_AHEAD_BYTES) {
                batch.set(id, size);
                total += size;
            }
        }
        const output = this.git(['cat-file', '--batch'], request(batch.keys()));
        let offset = 0;
        for (const [id, size] of batch) {
            const start = output.indexOf('\n', offset) + 1;
            this.blobs.set(id, output.subarray(start, start + size));
            offset = start + size + 1;
        }
    }
    git(args, input) {
        const output = (0,git/* runGit */.E)(this.root, args, input);
        if ('failure' in output)
            throw (0,file_error/* fileError */.z)('.', `The revision cannot be read: ${output.failure}.`);
        return output;
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/input/replace-file.js



/** Whatever happens, the file holds either its old content or all of the new. */
function replaceFile(path, bytes) {
    const mode = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.mode;
    const temporary = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.routeproof-${(0,external_node_crypto_.randomUUID)()}.tmp`);
    try {
        (0,external_node_fs_.writeFileSync)(temporary, bytes, { flag: 'wx', flush: true });
        if (mode !== undefined)
            (0,external_node_fs_.chmodSync)(temporary, mode);
        (0,external_node_fs_.renameSync)(temporary, path);
    }
    finally {
        (0,external_node_fs_.rmSync)(temporary, { force: true });
    }
}

// EXTERNAL MODULE: ./src/input/name-patterns.js
var name_patterns = __webpack_require__(4887);
// EXTERNAL MODULE: ./src/input/wildcard.js
var wildcard = __webpack_require__(8406);
;// CONCATENATED MODULE: ./src/input/list-files.js





const MAX_GLOB_LENGTH = 1024;
const MAX_ALTERNATIVES = 256;
const MAX_VISITS = 200_000;
/** Expands `*`, `?`, `[0-3]`, `{a,b}` and `**` as a shell does: wildcards skip dot files, and `**` skips links. */
function listFiles(tree, folder, glob) {
    if (glob.length > MAX_GLOB_LENGTH) {
        throw (0,file_error/* fileError */.z)(glob.slice(0, 80), `A glob may have at most ${MAX_GLOB_LENGTH} characters.`);
    }
    let visits = 0;
    const children = ({ path }) => {
        const names = tree.children(path);
        visits += names.length + 1;
        if (visits > MAX_VISITS)
            throw (0,file_error/* fileError */.z)(glob, `"${glob}" searches more than ${MAX_VISITS} files.`);
        return names;
    };
    const withDescendants = (place) => [
        place,
        ...children(place)
            .filter((name) => !name.startsWith('.'))
            .filter((name) => ['folder', 'submodule'].includes(tree.kind((0,input_tree/* childPath */.cm)(place.path, name)) ?? ''))
            .flatMap((name) => enter(place, name, false))
            .flatMap(withDescendants),
    ];
    const enter = (place, name, last) => {
        const shown = (0,input_tree/* childPath */.cm)(place.shown, name);
        const found = (0,input_tree/* resolvePath */.o1)(tree, place.path, name, shown);
        // Left out, a broken link would quietly remove its router from the network.
        if (last && !found?.kind && tree.kind((0,input_tree/* childPath */.cm)(place.path, name)) === 'link') {
            throw (0,file_error/* fileError */.z)(shown, `"${shown}" is a symbolic link to a file that does not exist.`);
        }
        return found?.kind === (last ? 'file' : 'folder') ? [{ shown, path: found.path }] : [];
    };
    const advance = (places, step, last) => {
        if (step === '**') {
            const folders = [...new Map(places.flatMap(withDescendants).map((p) => [p.shown, p])).values()];
            return last ? advance(folders, '*', true) : folders;
        }
        if (!(0,name_patterns/* isPattern */.Pt)(step))
            return places.flatMap((place) => enter(place, step, last));
        const matches = (0,wildcard/* globMatcher */.f)(step);
        const visible = (name) => name !== '.git' && (step[0] === '.' || name[0] !== '.');
        return places.flatMap((place) => children(place)
            .filter((name) => name === step || (visible(name) && matches(name)))
            .flatMap((name) => enter(place, name, last)));
    };
    const files = expandBraces(glob).flatMap((pattern) => ((0,input_tree/* isAbsolute */.oP)(pattern) ? [pattern] : pattern.split('/')).reduce((places, step, index, steps) => advance(places, step, index === steps.length - 1), [{ shown: '', path: folder }]));
    return [...new Set(files.map(spell))]
        .map((file) => Buffer.from(file))
        .sort((a, b) => a.compare(b))
        .map(String);
    /** One spelling for each file. Dropping `x/..` is wrong where `x` is a link; the direct path is used then. */
    function spell({ shown, path }) {
        if (!shown.includes('..'))
            return external_node_path_.posix.normalize(shown);
        const short = external_node_path_.posix.relative(`/${folder}`, external_node_path_.posix.join('/', folder, shown));
        const isSame = (0,input_tree/* resolvePath */.o1)(tree, folder, short, shown)?.path === path;
        return isSame ? short : external_node_path_.posix.relative(`/${folder}`, `/${path}`);
    }
}
function expandBraces(glob) {
    const globs = new Set([glob]);
    let made = 0;
    for (const pattern of globs) {
        const group = /\{([^{},]*,[^{}]*)\}/.exec(pattern);
        if (!group)
            continue;
        globs.delete(pattern);
        for (const choice of (group[1] ?? '').split(',')) {
            if (++made > MAX_ALTERNATIVES) {
                throw (0,file_error/* fileError */.z)(glob, `"${glob}" has more than ${MAX_ALTERNATIVES} alternatives.`);
            }
            globs.add(pattern.slice(0, group.index) + choice + pattern.slice(group.index + group[0].length));
        }
    }
    return [...globs];
}

;// CONCATENATED MODULE: ./src/input/tree-source.js





/** Links, globs, limits and encodings are handled here, so that they work alike for every kind of storage. */
function treeSource(tree, folder) {
    const start = () => {
        const found = (0,input_tree/* resolvePath */.o1)(tree, '', folder, folder);
        return found?.kind === 'folder' ? found.path : undefined;
    };
    return {
        read(path) {
            const from = start();
            const bytes = from === undefined ? undefined : readBytes(tree, from, path);
            return bytes && (0,encoding.decodeText)(bytes, external_node_path_.posix.normalize(path));
        },
        list(pattern) {
            const from = start();
            return from === undefined ? [] : listFiles(tree, from, pattern);
        },
    };
}
function readBytes(tree, folder, path) {
    const found = (0,input_tree/* resolvePath */.o1)(tree, folder, path, path);
    if (found?.kind === 'special')
        throw (0,file_error/* fileError */.z)(path, `"${path}" is not a regular file.`);
    if (found?.kind !== 'file')
        return undefined;
    const bytes = tree.bytes(found.path);
    if (!bytes)
        throw (0,file_error/* fileError */.z)(path, `"${path}" is larger than the limit of ${input_tree/* MAX_FILE_BYTES */.gZ / 2 ** 20} MiB.`);
    return bytes;
}

;// CONCATENATED MODULE: ./src/input/workspace.js










const NV_FILE = /\.nv$/i;
/** `path` is a model's file or its folder. */
function openWorkspace(path) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(path)))
        throw (0,file_error/* fileError */.z)(path, `There is no file or folder "${path}".`);
    if (!isFolder(path))
        return workspace_open((0,external_node_path_.dirname)(path), (0,external_node_path_.basename)(path));
    const network = findYamlFile(path, 'network');
    if (network !== undefined)
        return workspace_open(path, network);
    const [nearby] = modelsNear(path);
    const advice = nearby
        ? `Did you mean "${nearby}"?`
        : `Give the model's path, or create one with "routeproof init".`;
    throw (0,file_error/* fileError */.z)('network.yaml', `There is no network.yaml in "${path}". ${advice}`);
}
/** The subfolders that hold a model, then the folder's NV programs. */
function modelsNear(folder) {
    const entries = (0,external_node_fs_.readdirSync)((0,external_node_path_.resolve)(folder), { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
    const holdsModel = (name) => ['network.yaml', 'network.yml'].some((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name, file)));
    return [
        ...entries.filter((entry) => entry.isDirectory() && holdsModel(entry.name)),
        ...entries.filter((entry) => entry.isFile() && NV_FILE.test(entry.name)),
    ].map(({ name }) => (0,external_node_path_.join)(folder, name));
}
/** For a folder that may have no model yet. */
function openFolder(path) {
    if (!isFolder(path))
        throw (0,file_error/* fileError */.z)(path, `There is no folder "${path}".`);
    return workspace_open(path, findYamlFile(path, 'network') ?? 'network.yaml');
}
function isFolder(path) {
    return (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(path)) && (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(path)).isDirectory();
}
function workspace_open(path, network) {
    const given = (0,external_node_path_.resolve)(path);
    const directory = (0,external_node_fs_.realpathSync)(given);
    const { root, route } = findRepository(given) ?? findRepository(directory) ?? { route: '' };
    if (root && !(0,disk_tree/* isInside */.FK)(root, directory))
        throw (0,file_error/* fileError */.z)(path, `"${path}" leads outside the repository.`);
    const kind = NV_FILE.test(network) ? 'nv' : 'yaml';
    const { top, tree } = root
        ? { top: root, tree: (0,disk_tree/* diskTree */.cF)(root, directory, 'the repository') }
        : treeWithoutRepository(directory, kind);
    const folder = (0,disk_tree/* relativePath */.iZ)(top, directory);
    const encode = (file, text) => {
        const original = readBytes(tree, folder, file);
        return original ? (0,encoding/* encodeLike */.s)(original, text, file) : Buffer.from(text);
    };
    return {
        root,
        directory,
        folder: (root && folder) || '.',
        network,
        interfaceFile: (kind === 'yaml' ? findYamlFile(directory, 'interface') : undefined) ?? 'interface.yaml',
        kind,
        files: treeSource(tree, folder),
        encode,
        revision(ref) {
            if (root === undefined)
                return { reason: 'The model is not in a git repository.' };
            const found = (0,git/* resolveCommit */.W)(root, ref);
            if ('reason' in found)
                return found;
            // By the route that was given: a link on it may have pointed elsewhere in that revision.
            return { commit: found.commit, files: treeSource(new GitTree(root, found.commit, folder), route) };
        },
        write(file, text) {
            const target = (0,input_tree/* resolvePath */.o1)(tree, folder, file, file);
            if (!target)
                throw (0,file_error/* fileError */.z)(file, `Cannot write "${file}": its folder does not exist.`);
            const bytes = encode(file, text);
            try {
                replaceFile((0,external_node_path_.join)(top, target.path), bytes);
            }
            catch (error) {
                throw (0,file_error/* fileError */.z)(file, `Cannot write "${file}" (${(0,file_error/* errorCode */.C)(error)}).`);
            }
        },
    };
}
/**
 * The current folder stands in for the repository if it holds the model; otherwise the model's folder does.
 * NV programs share libraries through parent folders, so they may read any other NV program, and nothing else.
 */
function treeWithoutRepository(directory, kind) {
    const drive = (0,external_node_path_.parse)(directory).root;
    if (kind === 'yaml') {
        const current = (0,external_node_fs_.realpathSync)(process.cwd());
        const useCurrent = current !== drive && (0,disk_tree/* isInside */.FK)(current, directory);
        const top = useCurrent ? current : directory;
        const boundary = `the ${useCurrent ? 'current' : "model's"} folder, and there is no repository around it`;
        return { top, tree: (0,disk_tree/* diskTree */.cF)(top, directory, boundary) };
    }
    const tree = (0,disk_tree/* diskTree */.cF)(drive, directory, 'the file system');
    const bytes = (file) => {
        if (NV_FILE.test(file))
            return tree.bytes(file);
        const shown = (0,disk_tree/* relativePath */.iZ)(directory, (0,external_node_path_.join)(drive, file));
        throw (0,file_error/* fileError */.z)(shown, `Outside a repository only .nv files can be included, not "${shown}".`);
    };
    return { top: drive, tree: { ...tree, bytes } };
}
function findRepository(folder) {
    for (let current = folder;; current = (0,external_node_path_.dirname)(current)) {
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(current, '.git'))) {
            return { root: (0,external_node_fs_.realpathSync)(current), route: (0,disk_tree/* relativePath */.iZ)(current, folder) };
        }
        if ((0,external_node_path_.dirname)(current) === current)
            return undefined;
    }
}
function findYamlFile(directory, stem) {
    const [first, second] = [`${stem}.yaml`, `${stem}.yml`].filter((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, name)));
    if (second)
        throw (0,file_error/* fileError */.z)(second, `Both ${first} and ${second} exist. Remove one.`);
    return first;
}


/***/ }),

/***/ 2475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ readInterface)
});

// EXTERNAL MODULE: ./src/yaml/problems.js
var yaml_problems = __webpack_require__(9709);
// EXTERNAL MODULE: ./src/yaml/top-level.js
var top_level = __webpack_require__(6901);
// EXTERNAL MODULE: ./src/yaml/yaml-value.js + 4 modules
var yaml_value = __webpack_require__(4817);
// EXTERNAL MODULE: ./src/input/name-patterns.js
var name_patterns = __webpack_require__(4887);
// EXTERNAL MODULE: ./src/yaml/validate.js + 1 modules
var validate = __webpack_require__(1351);
// EXTERNAL MODULE: ../../node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(9963);
// EXTERNAL MODULE: ./src/bgp/policy.js
var policy = __webpack_require__(529);
// EXTERNAL MODULE: ./src/net/parse.js
var parse = __webpack_require__(5598);
// EXTERNAL MODULE: ./src/network-file/schema.js
var schema = __webpack_require__(5522);
// EXTERNAL MODULE: ./src/yaml/scalars.js
var scalars = __webpack_require__(5460);
;// CONCATENATED MODULE: ./src/interface-file/schema.js







const UNBOUNDED = { min: 0, max: Infinity };
const any = (0,scalars/* scalar */.d_)('"any"', (source) => source.toLowerCase() === 'any'
    ? { value: 'any' }
    : { problem: `Expected a list in brackets or "any", but found "${source}".` }, { enum: ['any'] });
const bounds = schemas/* union */.KCZ([
    (0,scalars/* scalar */.d_)('a whole number or "any"', (source) => {
        if (source.toLowerCase() === 'any')
            return { value: UNBOUNDED };
        const parsed = (0,parse/* parseWholeNumber */.oA)(source, parse/* MAX_UINT32 */.Rl);
        return 'value' in parsed ? { value: { min: parsed.value, max: parsed.value } } : parsed;
    }, { type: ['integer', 'string'], minimum: 0, pattern: '^(any|[0-9]+)$' }),
    (0,validate/* mapping */.pq)({ min: (0,scalars/* wholeNumber */.rD)().optional(), max: (0,scalars/* wholeNumber */.rD)().optional() })
        .refine(({ min, max }) => min !== undefined || max !== undefined, {
        error: 'A range needs "min" or "max".',
        when: ({ issues }) => issues.length === 0,
    })
        .refine(({ min = 0, max = Infinity }) => min <= max, 'This range is empty: "min" is above "max".')
        .transform(({ min = 0, max = Infinity }) => ({ min, max })),
]);
const routeSchema = (0,validate/* mapping */.pq)({
    as_path: schemas/* union */.KCZ([schemas/* array */.YOg(scalars/* asn */.dS), any])
        .optional()
        .describe("Nearest AS first, without the router's own."),
    path_length: bounds.optional().describe('In place of as_path: a number, {min, max} or any.'),
    communities: schemas/* union */.KCZ([schemas/* array */.YOg(scalars/* community */.Aq), any])
        .optional()
        .describe('Exactly these. The default is none.'),
    local_pref: bounds.optional().describe('The default is 100.'),
    med: bounds.optional().describe('The default is 0.'),
    origin: (0,scalars/* keyword */.Si)([...policy/* ORIGINS */.o, 'any'])
        .optional()
        .describe('The default is igp.'),
});
const guaranteeSchema = (0,validate/* mapping */.pq)({
    routers: (0,scalars/* oneOrMany */.Pl)(scalars/* name */.UU).describe('Names or patterns.'),
    prefixes: (0,scalars/* oneOrMany */.Pl)(scalars/* prefixRange */.EE).describe('Prefixes, or ranges such as 10.0.0.0/8 le 24.'),
    when: (0,validate/* mapping */.pq)({
        down: schemas/* union */.KCZ([scalars/* name */.UU, schemas/* array */.YOg(schemas/* union */.KCZ([scalars/* name */.UU, schema/* linkSchema */.Yk]))])
            .describe('Routers, and links as a~b or [a, b].'),
    })
        .optional()
        .describe('The entry matches only while all of these are down.'),
    route: schemas/* union */.KCZ([routeSchema, (0,scalars/* keyword */.Si)(['none', 'any'])])
        .describe('The best route. none: there is no route. any: every route is allowed, and so is none.'),
});
const fragmentSchema = (0,scalars/* oneOrMany */.Pl)(scalars/* name */.UU, 0);
const interfaceSchema = (0,validate/* mapping */.pq)({
    version: top_level/* version */.rE,
    fragments: (0,top_level/* section */.uW)(schemas/* record */.g1P(schemas/* string */.YjP(), fragmentSchema), 'Names or patterns. Every router is in exactly one.'),
    guarantees: (0,top_level/* section */.uW)(schemas/* array */.YOg(guaranteeSchema), 'The first entry that matches decides. Where none does, the guarantee is that there is no route.'),
}).meta({
    title: 'routeproof interface',
    description: 'interface.yaml: the cut, and the routes that cross it.',
});

;// CONCATENATED MODULE: ./src/interface-file/read-fragments.js



const MAX_LISTED = 10;
/** Resolves the names and patterns of routers. Devices that run no BGP may be named, and are dropped. */
class RouterSelector {
    lenient;
    routers;
    otherDevices;
    externals;
    constructor(network, lenient) {
        this.lenient = lenient;
        this.routers = new name_patterns/* NameIndex */.SJ(network.routers.map(({ name }) => name));
        this.otherDevices = new name_patterns/* NameIndex */.SJ(network.otherDevices);
        this.externals = new name_patterns/* NameIndex */.SJ(network.externals.map(({ name }) => name));
    }
    /** `pattern` is the item of `list` at `index`. */
    select(pattern, list, index, advice = '') {
        const selected = this.routers.select(pattern);
        if (selected.length > 0 || this.lenient || this.otherDevices.select(pattern).length > 0)
            return selected;
        const miss = this.externals.has(pattern)
            ? `"${pattern}" is an external, and externals are in no fragment.`
            : this.routers.describeMiss(pattern, 'router') + advice;
        list.at(index).fail(miss);
        return selected;
    }
}
function readFragments(section, network, selector, lenient) {
    const owners = new Map();
    const fragments = section.members().map((value) => {
        const { name } = value;
        const patterns = (0,validate/* validate */.tf)(fragmentSchema, value);
        if (patterns?.length === 0 && !lenient)
            value.fail(`The fragment "${name}" has no routers.`);
        const routers = (patterns ?? []).flatMap((pattern, index) => {
            const selected = selector.select(pattern, value, index);
            for (const router of selected) {
                const owner = owners.get(router) ?? name;
                if (owner !== name)
                    value.at(index).fail(`The router "${router}" is in two fragments: "${owner}" and "${name}".`);
            }
            const added = selected.filter((router) => !owners.has(router));
            for (const router of added)
                owners.set(router, name);
            return added;
        });
        return { name, routers, location: value.key.location };
    });
    if (lenient)
        return fragments;
    const homeless = network.routers.filter(({ name }) => !owners.has(name)).map(({ name }) => `"${name}"`);
    if (fragments.length === 0) {
        section.key.fail('The interface has no fragments. Run "routeproof infer" to choose them.');
    }
    else if (homeless.length > 0) {
        const more = homeless.length > MAX_LISTED ? ` and ${homeless.length - MAX_LISTED} more` : '';
        const subject = homeless.length === 1
            ? `The router ${homeless.join()} is`
            : `The routers ${homeless.slice(0, MAX_LISTED).join(', ')}${more} are`;
        section.key.fail(`${subject} in no fragment. Every router must be in one: edit the list, or run "routeproof infer".`);
    }
    return fragments.filter(({ routers }) => routers.length > 0);
}

// EXTERNAL MODULE: ./src/network-file/elements.js
var network_file_elements = __webpack_require__(5396);
;// CONCATENATED MODULE: ./src/interface-file/read-guarantee.js



const DEFAULT_LOCAL_PREF = { min: 100, max: 100 };
const DEFAULT_MED = { min: 0, max: 0 };
const IF_REMOVED = ' If it was removed, run "routeproof infer".';
function readGuarantee(value, network, selector, lenient) {
    const { routers: patterns = [], prefixes = [], when, route = 'none', } = (0,validate/* validateFields */.MG)(guaranteeSchema, value);
    const list = value.get('routers');
    const routers = new Set();
    patterns.forEach((pattern, index) => {
        for (const router of selector.select(pattern, list, index, IF_REMOVED))
            routers.add(router);
    });
    const whenDown = new Set();
    const down = typeof when?.down === 'string' ? [when.down] : (when?.down ?? []);
    down.forEach((reference, index) => {
        const element = (0,network_file_elements/* resolveElement */.t)(typeof reference === 'string' ? reference : reference.join('~'), network);
        if ('value' in element)
            whenDown.add(element.value);
        else if (lenient)
            routers.clear();
        else
            value
                .get('when')
                .get('down')
                .at(index)
                .fail(element.problem + IF_REMOVED);
    });
    return {
        location: value.location,
        routers: [...routers],
        prefixes,
        whenDown: [...whenDown],
        route: typeof route === 'string' ? route : toShape(route, value.get('route')),
    };
}
function toShape(route, value) {
    const { path_length: stated = UNBOUNDED, communities = [] } = route;
    const asPath = route.as_path ?? (route.path_length ? 'any' : []);
    if (asPath !== 'any' && (asPath.length < stated.min || asPath.length > stated.max)) {
        value.get('path_length').fail(`"path_length" contradicts "as_path", whose length is ${asPath.length}.`);
    }
    return {
        asPath,
        pathLength: asPath === 'any' ? stated : { min: asPath.length, max: asPath.length },
        communities: communities === 'any' ? 'any' : [...new Set(communities)].sort((a, b) => a - b),
        localPref: route.local_pref ?? DEFAULT_LOCAL_PREF,
        med: route.med ?? DEFAULT_MED,
        origin: route.origin ?? 'igp',
    };
}

;// CONCATENATED MODULE: ./src/interface-file/read-interface.js






/** A change and its base mostly have the same interface over the same names, and it can be large. */
let latest;
/** Undefined if there is no such file. Throws an `InputError` with every problem in it. */
function readInterface(files, file, network, { lenient = false } = {}) {
    const text = files.read(file);
    if (text === undefined)
        return undefined;
    const inputs = [file, text, String(lenient), namesIn(network)];
    if (!latest?.inputs.every((input, index) => input === inputs[index])) {
        latest = { inputs, result: parseInterface(file, text, network, lenient) };
    }
    return latest.result;
}
function namesIn({ routers, externals, otherDevices, links }) {
    const names = [routers, externals].map((devices) => devices.map(({ name }) => name));
    return JSON.stringify([names, otherDevices, links]);
}
function parseInterface(file, text, network, lenient) {
    const problems = new yaml_problems/* Problems */.Z();
    const root = (0,yaml_value/* openYaml */.I)(file, text, problems);
    if (!root || !(0,top_level/* checkTopLevel */.aI)(root, interfaceSchema, !(lenient && root.isEmpty)))
        throw problems.toError();
    const selector = new RouterSelector(network, lenient);
    const fragments = readFragments(root.get('fragments'), network, selector, lenient);
    const entries = root.get('guarantees');
    const guarantees = entries.items().map((entry) => readGuarantee(entry, network, selector, lenient));
    problems.throwIfAny();
    return { location: entries.key.location, fragments, guarantees };
}


/***/ }),

/***/ 7776:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $T: () => (/* binding */ KEY_MEANINGS),
  QF: () => (/* binding */ PLACES_BEFORE_MED),
  qk: () => (/* binding */ rankingOf),
  av: () => (/* binding */ unknownRoute)
});

// EXTERNAL MODULE: ./src/bgp/route.js
var bgp_route = __webpack_require__(8418);
// EXTERNAL MODULE: ./src/terms/build.js
var build = __webpack_require__(9209);
// EXTERNAL MODULE: ./src/automata/lists.js
var lists = __webpack_require__(6089);
// EXTERNAL MODULE: ./src/bgp/communities.js
var communities = __webpack_require__(2710);
// EXTERNAL MODULE: ./src/bgp/scenario.js
var scenario = __webpack_require__(7073);
// EXTERNAL MODULE: ./src/bgp/sequence.js
var sequence = __webpack_require__(3554);
// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
// EXTERNAL MODULE: ./src/terms/substitute.js
var substitute = __webpack_require__(4857);
;// CONCATENATED MODULE: ./src/terms/possibilities.js

/** No more variables than this are split on. */
const MOST_SPLITS = 4;
/** Values that cover all that a term can take. With `least`, variables count as 0, so only the minimum is a bound. */
function valuesOf(term, least = false) {
    const values = new Map();
    const of = (part) => typeof part === 'number' ? [part] : values.get(part);
    const compute = ({ operator, args: [a, b, c] }) => {
        if (operator === 'variable')
            return least ? [0] : undefined;
        const [left, right] = operator === 'ite' ? [of(b), of(c)] : [of(a), of(b)];
        if (!left || !right)
            return undefined;
        if (operator === 'ite')
            return [...new Set([...left, ...right])];
        return operator === 'add' && typeof b === 'number' ? left.map((value) => value + b) : undefined;
    };
    (0,substitute/* walk */.GG)(term, (node) => node.sort === 'bool' || values.has(node), (node) => values.set(node, compute(node)));
    return of(term);
}
/** One substitution for each way to set the first few Boolean variables of the terms. Together they cover all cases. */
function casesOf(terms) {
    const seen = new Set();
    for (const term of terms)
        (0,substitute/* walk */.GG)(term, (node) => seen.has(node), (node) => seen.add(node));
    const split = [...seen]
        .filter(({ operator, sort }) => operator === 'variable' && sort === 'bool')
        .slice(0, MOST_SPLITS);
    if (split.length === 0)
        return [(term) => term];
    return Array.from({ length: 2 ** split.length }, (_, bits) => (0,substitute/* substitution */.Wy)((node) => (split.includes(node) ? ((bits >> split.indexOf(node)) & 1) === 1 : node)));
}

// EXTERNAL MODULE: ./src/terms/term.js
var term = __webpack_require__(3507);
// EXTERNAL MODULE: ./src/lower/guarantee-obligation.js
var guarantee_obligation = __webpack_require__(2446);
;// CONCATENATED MODULE: ./src/lower/estimates.js









/** An assumed route is used on eBGP sessions only. Without reflectors, no real route is of this kind. */
const ASSUMED = { internal: true, fromClient: true };
/** Stands for the first ASN of the route before the edge. */
const OLD_HEAD = -1;
/** Estimates are carried over an edge by the real transfer, run on a route with variables for what they leave open. */
class BgpEstimates {
    problem;
    medsCompete;
    bits = new Map();
    unknown = (0,bgp_route/* observedRoute */.eZ)((sort) => (0,term/* variable */.bv)(sort));
    constructor(problem, medsCompete) {
        this.problem = problem;
        this.medsCompete = medsCompete;
    }
    of(route) {
        return (0,collections.at)(this.describe(route) ?? [], 0);
    }
    initial(node) {
        const assumed = this.problem.entriesAt(node).flatMap(({ route }) => (0,guarantee_obligation/* exactRoute */.b3)(route) ?? []);
        const routes = [
            ...this.problem.init(node, scenario/* ANY_SCENARIO */.u4),
            ...assumed.map((route) => ({
                ...route,
                ...(route.path ? ASSUMED : { own: true, weight: bgp_route/* OWN_WEIGHT */.WW }),
            })),
        ];
        const described = routes.map((route) => this.describe(route));
        return described.every((estimates) => estimates !== undefined) ? described.flat() : undefined;
    }
    across(edge, estimate, scenario) {
        const chain = (0,collections.at)(this.problem.lowering.wiring.chains, edge);
        const barred = chain[0].session.allowOwnAs ? 0n : this.setOf([chain[0].receiver.asn]);
        if (estimate.visited & barred)
            return [];
        const tested = this.problem.lowering.traits.testedCommunities;
        const input = {
            ...this.unknown,
            ...estimate.kind,
            present: true,
            length: estimate.shortest,
            firstAs: OLD_HEAD,
            path: (0,sequence/* unknownSequence */.WA)((acceptor) => this.pathAnswer(estimate, acceptor) ?? (0,term/* variable */.bv)('bool')),
            communities: {
                has: (community) => {
                    const tag = estimate.tags.get(community);
                    if (tested.includes(community) && (!tag || tag.visited & barred))
                        return false;
                    return tag?.always || (0,communities/* has */.zy)(this.unknown.communities, community);
                },
                within: () => (0,term/* variable */.bv)('bool'),
            },
        };
        const added = this.setOf(chain.flatMap(({ session, sentAs }) => (session.internal ? [] : sentAs)));
        return this.describe(this.problem.transfer(edge, input, scenario), { estimate, added });
    }
    /**
     * An eBGP session lengthens the path, and an iBGP one makes the route internal. Only a lower MED lets an
     * internal route displace an external one. Where no router chooses between two neighbour ASes whose routes
     * can be displaced like that, the routers can be decided in the order of their MEDs.
     */
    ordersTiers(held) {
        const { traits, network } = this.problem.lowering;
        if (traits.intricateIbgp)
            return false;
        if (!traits.ibgp || !this.medsCompete)
            return true;
        const neighbours = (node, { heads, kind }) => heads.map((head) => `${(0,collections.at)(network.routers, node).asn} ${kind.localPref} ${head}`);
        const external = held.map((estimates, node) => estimates.filter(({ kind }) => !kind.own && !kind.internal).map((one) => neighbours(node, one)));
        const contested = new Set(held.flatMap((estimates, node) => estimates
            .filter(({ kind }) => kind.internal && !kind.fromClient)
            .flatMap((one) => neighbours(node, one))
            .filter((neighbour) => (0,collections.at)(external, node).some((some) => some.includes(neighbour)))));
        return (traits.plainMeds &&
            external.flat().every((some) => some.filter((neighbour) => contested.has(neighbour)).length < 2));
    }
    group({ kind }) {
        return [
            kind.weight,
            kind.localPref,
            kind.own === true,
            kind.internal === true,
            kind.fromClient === true,
        ].join();
    }
    join(a, b) {
        const heads = [...new Set([...a.heads, ...b.heads])];
        const visited = a.visited & b.visited;
        let covered = a.shortest <= b.shortest && heads.length === a.heads.length && visited === a.visited;
        const tags = new Map(a.tags);
        for (const community of new Set([...a.tags.keys(), ...b.tags.keys()])) {
            const [x, y] = [a.tags.get(community), b.tags.get(community)];
            const tag = { always: !!x?.always && !!y?.always, visited: (x?.visited ?? -1n) & (y?.visited ?? -1n) };
            covered &&= tag.always === x?.always && tag.visited === x.visited;
            tags.set(community, tag);
        }
        return covered ? a : { kind: a.kind, shortest: Math.min(a.shortest, b.shortest), heads, visited, tags };
    }
    tier({ kind }) {
        return [0 - kind.weight, 0 - kind.localPref, kind.own ? 0 : 1];
    }
    bestCase(estimate) {
        const bestOrigin = 0;
        const key = [...this.tier(estimate), estimate.shortest, bestOrigin];
        return this.medsCompete ? key : [...key, estimate.kind.internal ? 1 : 0];
    }
    setOf(asns) {
        return asns.reduce((set, asn) => set | (0,collections/* remember */.kY)(this.bits, asn, () => 1n << BigInt(this.bits.size)), 0n);
    }
    pathAnswer({ heads, visited }, acceptor) {
        if (acceptor instanceof lists/* Containing */.RI && acceptor.times === 1 && visited & this.setOf([acceptor.item]))
            return true;
        const answers = heads.map((head) => {
            const state = head === 0 ? acceptor : acceptor.next(head);
            return head === 0 || state.settled ? state.accepting : undefined;
        });
        return answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
    }
    describe(route, before) {
        if (route.present === false)
            return [];
        const tested = this.problem.lowering.traits.testedCommunities;
        const visited = before ? before.estimate.visited | before.added : this.setOf((0,sequence/* itemsOf */.S3)(route.path));
        const carried = tested.map((community) => {
            const term = (0,communities/* has */.zy)(route.communities, community);
            const inherited = term === (0,communities/* has */.zy)(this.unknown.communities, community) && before?.estimate.tags.get(community);
            return { community, term, visited: visited | (inherited ? inherited.visited : 0n) };
        });
        const estimates = [];
        for (const inCase of casesOf([route.weight, route.localPref])) {
            if (inCase(route.present) === false)
                continue;
            const [weights, localPrefs, heads] = [route.weight, route.localPref, route.firstAs].map((term) => valuesOf(inCase(term)));
            const lengths = valuesOf(inCase(route.length), true);
            if (!weights || !localPrefs || !heads || !lengths)
                return undefined;
            const rest = {
                shortest: Math.min(...lengths),
                heads: [
                    ...new Set(heads.flatMap((head) => (head === OLD_HEAD ? (before?.estimate.heads ?? []) : head))),
                ],
                visited,
                tags: new Map(carried.flatMap((tag) => inCase(tag.term) === false
                    ? []
                    : [[tag.community, { always: inCase(tag.term) === true, visited: tag.visited }]])),
            };
            const { own, internal, fromClient } = route;
            for (const weight of weights) {
                for (const localPref of localPrefs)
                    estimates.push({ kind: { weight, localPref, own, internal, fromClient }, ...rest });
            }
        }
        return estimates;
    }
}

;// CONCATENATED MODULE: ./src/lower/bgp-ranking.js



/** What each place of the key compares, in the words of `explain`. MED comes before the sixth. */
const KEY_MEANINGS = [
    'a lower weight',
    'a lower local preference',
    "not the router's own",
    'a longer AS path',
    'a worse origin',
    'learnt over iBGP, not eBGP',
    'a higher IGP cost to the next hop',
    'a higher router ID (or a later name)',
    'a longer cluster list',
];
const PLACES_BEFORE_MED = 5;
function keyOf(route) {
    return [
        (0,build/* sub */.jb)(0, route.weight),
        (0,build/* sub */.jb)(0, route.localPref),
        (0,build/* ite */.d$)(route.own, 0, 1),
        route.length,
        route.origin,
        (0,build/* ite */.d$)(route.internal, 1, 0),
        route.igpCost,
        route.advertiser,
        route.clusterCount,
    ];
}
/** An external's MED counts only against another route from the same AS. */
function externalMedsCompete({ lowering, announcements }) {
    const { sessions, routers } = lowering.network;
    return announcements.some(({ peering: { session, sender } }) => {
        const sameAs = (name) => lowering.directory.speakers.get(name)?.asn === sender.asn;
        return (routers.some(({ alwaysCompareMed }) => alwaysCompareMed) ||
            lowering.traits.foreignPrepends ||
            sessions.some((other) => other !== session &&
                sameAs(other.from) &&
                other.families.some((one) => session.families.includes(one))));
    });
}
function rankingOf(problem) {
    const { traits, network } = problem.lowering;
    const medsCompete = traits.meds || externalMedsCompete(problem);
    const knockout = {
        after: PLACES_BEFORE_MED,
        group: (node, route) => (network.routers[node]?.alwaysCompareMed ? 0 : route.firstAs),
        value: (route) => route.med,
    };
    return {
        kind: 'ranking',
        none: bgp_route/* NO_ROUTE */.gH,
        present: (route) => route.present,
        key: (_, route) => keyOf(route),
        knockout: medsCompete ? knockout : undefined,
        // An eBGP session lengthens the path, and an iBGP one makes the route internal, which MED can outweigh.
        monotone: !traits.preferences && !traits.intricateIbgp && !(traits.ibgp && medsCompete),
        outclassed: (sent, best) => !traits.preferences && sent.length + (traits.ibgp ? 0 : 1) > best.length,
        loopFree: true,
        estimates: new BgpEstimates(problem, medsCompete),
    };
}
/** An unknown route, but for the attributes that nothing in the network can change. */
function unknownRoute({ lowering, announcements }, observe) {
    const { traits, network } = lowering;
    const open = announcements.length > 0;
    const route = (0,bgp_route/* observedRoute */.eZ)(observe);
    return {
        ...route,
        // Bringing the length into every query rules out a ring of routers that learn the route from each other.
        present: (0,build/* and */.Uo)(route.present, (0,build.le)(0, route.length)),
        ...(traits.preferences ? {} : { localPref: bgp_route/* DEFAULT_LOCAL_PREF */.ES }),
        ...(traits.meds || open ? {} : { med: 0 }),
        ...(traits.origins || open ? {} : { origin: 0 }),
        ...(traits.ibgp ? {} : { internal: false }),
        ...(traits.intricateIbgp ? {} : { fromClient: false, clusters: null, clusterCount: 0 }),
        ...(network.underlay ? {} : { nextHop: bgp_route/* SELF */.TK, igpCost: 0 }),
        ...(traits.universe.members.length > 0 ? {} : { communities: [] }),
    };
}


/***/ }),

/***/ 5475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a0: () => (/* binding */ routersOf),
/* harmony export */   eA: () => (/* binding */ checkSelections),
/* harmony export */   gq: () => (/* binding */ demandsOn)
/* harmony export */ });
/* harmony import */ var _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2238);
/* harmony import */ var _input_nearest_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5338);
/* harmony import */ var _net_prefix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4537);



const routerSets = new WeakMap();
function routersOf(property) {
    if (!routerSets.has(property))
        routerSets.set(property, new Set(property.routers));
    return routerSets.get(property);
}
/** Whether a range takes in a destination: as one that is `expected` to exist, as a `possible` one, or not. */
function selects({ reachable }, range, problem) {
    const { prefix, declared, originations } = problem.destination;
    if (!(0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .inRange */ .r4)(range, prefix))
        return undefined;
    // A prefix that the interface still promises is no typo: it was withdrawn, and that breaks the property.
    if (reachable && (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .isSinglePrefix */ .d2)(range) && problem.destination.named)
        return 'expected';
    const { externals } = problem.lowering.network;
    if (!declared &&
        !externals.some(({ mightAnnounce }) => mightAnnounce.some((open) => (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .inRange */ .r4)(open, prefix))))
        return undefined;
    const sentAsDefault = declared && originations.length === 0;
    return (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .isSinglePrefix */ .d2)(range) || sentAsDefault || problem.originated || problem.announced
        ? 'expected'
        : 'possible';
}
function demandsOn(problem) {
    return problem.lowering.network.properties.flatMap((property) => {
        const selections = property.prefixes?.map((range) => selects(property, range, problem)) ?? [
            problem.originated ? 'expected' : undefined,
        ];
        const mustReach = property.reachable === true && selections.includes('expected');
        return selections.some(Boolean) ? [{ property, mustReach }] : [];
    });
}
/** Refuses a property whose prefixes select nothing, so that a typo cannot pass. */
function checkSelections(properties, problems) {
    const errors = [];
    const notices = [];
    for (const property of properties) {
        const { name, location, prefixes, reachable } = property;
        if (reachable === false)
            continue;
        if (!prefixes && !problems.some(({ originated }) => originated)) {
            notices.push({
                level: 'warning',
                message: `No router originates a prefix, so ${name} checks nothing.`,
                location,
            });
        }
        for (const range of prefixes ?? []) {
            const counts = (selection) => reachable ? selection === 'expected' : !!selection;
            if (problems.some((problem) => counts(selects(property, range, problem))))
                continue;
            const known = problems.flatMap((problem) => (problem.destination.declared ? [problem.name] : []));
            const text = (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .formatRange */ .Lu)(range);
            const message = `The property ${name} names ${text}, but nobody originates or announces such a prefix. If it was withdrawn on purpose, take it out of the property.`;
            errors.push({ ...location, message: message + (0,_input_nearest_name_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(text, known) });
        }
    }
    if (errors.length > 0)
        throw new _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(errors);
    return notices;
}


/***/ }),

/***/ 2446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XX: () => (/* binding */ guaranteeObligation),
/* harmony export */   b3: () => (/* binding */ exactRoute),
/* harmony export */   ti: () => (/* binding */ hops)
/* harmony export */ });
/* unused harmony export shapeHolds */
/* harmony import */ var _automata_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6089);
/* harmony import */ var _bgp_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(529);
/* harmony import */ var _bgp_route_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8418);
/* harmony import */ var _bgp_sequence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3554);
/* harmony import */ var _net_community_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8660);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5012);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9209);







function hops(count) {
    return count === 1 ? '1 hop' : `${count} hops`;
}
function inBounds({ min, max }, value) {
    if (min === max)
        return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__.eq)(value, min);
    return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .and */ .Uo)(min <= 0 || (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__.le)(min, value), max === Infinity || (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__.le)(value, max));
}
/** That the route has each stated field, by the field's name in the interface file. */
function fieldsHold(shape, route, universe) {
    const { asPath, communities, origin } = shape;
    return {
        path_length: inBounds(shape.pathLength, route.length),
        as_path: asPath === 'any' || (0,_bgp_sequence_js__WEBPACK_IMPORTED_MODULE_2__/* .matches */ .cK)(route.path, (0,_automata_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .equalTo */ .iz)(asPath)),
        communities: communities === 'any' || universe.equals(route.communities, communities),
        local_pref: inBounds(shape.localPref, route.localPref),
        med: inBounds(shape.med, route.med),
        origin: origin === 'any' || (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__.eq)(route.origin, _bgp_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .ORIGINS */ .o.indexOf(origin)),
    };
}
function shapeHolds(shape, route, universe) {
    if (typeof shape === 'string')
        return shape === 'any' || (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .not */ .AU)(route.present);
    return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .all */ .Q7)([route.present, ...Object.values(fieldsHold(shape, route, universe))]);
}
/** The one route that an entry allows, or undefined if it is loose. */
function exactRoute(shape) {
    if (typeof shape === 'string')
        return shape === 'none' ? _bgp_route_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ROUTE */ .gH : undefined;
    const { asPath, communities, origin, localPref, med } = shape;
    if (asPath === 'any' || communities === 'any' || origin === 'any')
        return undefined;
    if (localPref.min !== localPref.max || med.min !== med.max)
        return undefined;
    return (0,_bgp_route_js__WEBPACK_IMPORTED_MODULE_1__/* .fromPlain */ .bM)({ asPath, communities, origin, localPref: localPref.min, med: med.min });
}
function boundsView({ min, max }) {
    if (min === max)
        return min;
    if (min <= 0 && max === Infinity)
        return 'any';
    return { ...(min > 0 ? { min } : {}), ...(max === Infinity ? {} : { max }) };
}
function shapeView(shape) {
    if (typeof shape === 'string')
        return shape === 'none' ? null : shape;
    const { asPath, communities, origin } = shape;
    const [length, localPref, med] = [shape.pathLength, shape.localPref, shape.med].map(boundsView);
    return {
        ...(asPath === 'any' && length !== 'any' ? { path_length: length } : { as_path: asPath }),
        ...(communities.length === 0
            ? {}
            : { communities: communities === 'any' ? 'any' : communities.map(_net_community_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCommunity */ .v4) }),
        ...(localPref === _bgp_route_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_LOCAL_PREF */ .ES ? {} : { local_pref: localPref }),
        ...(med === 0 ? {} : { med }),
        ...(origin === 'igp' ? {} : { origin }),
    };
}
function mismatch(entry, route, universe) {
    const shape = entry?.route ?? 'none';
    if (typeof shape === 'string') {
        return `has a route, where the interface ${entry ? 'says it has none' : 'has no entry and so allows none'}`;
    }
    if (!route.present)
        return 'has no route, where the interface promises one';
    const { min, max } = shape.asPath === 'any' ? shape.pathLength : { min: shape.asPath.length, max: shape.asPath.length };
    const length = route.length;
    if (length < min || length > max) {
        const promised = min === max ? `${min}` : length < min ? `at least ${min}` : `at most ${max}`;
        return `has a route of ${hops(length)}, where the interface says ${promised}`;
    }
    const wrong = Object.entries(fieldsHold(shape, route, universe)).flatMap(([field, holds]) => holds ? [] : [field]);
    return `has a route that differs from the interface in ${wrong.join(' and ')}`;
}
/** That a router on the edge of its fragment holds what the first matching entry says. */
function guaranteeObligation(lowering, node, entries) {
    const { failures, traits, wiring } = lowering;
    const router = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__.at)(wiring.graph.nodes, node);
    return {
        kind: 'guarantee',
        id: `guarantee ${router}`,
        node,
        property: null,
        holds: (routeAt, scenario) => {
            const route = routeAt(node);
            const fitting = entries.reduceRight((rest, entry) => {
                const applies = failures.allDown(entry.whenDown, scenario);
                return applies === false ? rest : (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .ite */ .d$)(applies, shapeHolds(entry.route, route, traits.universe), rest);
            }, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .not */ .AU)(route.present));
            return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__.or)(failures.isDown(router, scenario), fitting);
        },
        explain: (routeAt, scenario) => {
            const entry = entries.find(({ whenDown }) => failures.allDown(whenDown, scenario));
            return {
                expected: shapeView(entry?.route ?? 'none'),
                location: entry?.location ?? lowering.location,
                message: mismatch(entry, routeAt(node), traits.universe),
            };
        },
    };
}


/***/ }),

/***/ 7584:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ lower)
});

// EXTERNAL MODULE: ./src/automata/witness.js + 5 modules
var witness = __webpack_require__(844);
// EXTERNAL MODULE: ./src/problem/problem.js
var problem = __webpack_require__(5398);
// EXTERNAL MODULE: ./src/lower/demands.js
var demands = __webpack_require__(5475);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/bgp/peering.js
var peering = __webpack_require__(7887);
// EXTERNAL MODULE: ./src/bgp/scenario.js
var scenario = __webpack_require__(7073);
// EXTERNAL MODULE: ./src/bgp/transfer.js
var transfer = __webpack_require__(8332);
// EXTERNAL MODULE: ./src/net/prefix.js
var prefix = __webpack_require__(4537);
// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
// EXTERNAL MODULE: ./src/terms/describe.js
var describe = __webpack_require__(7348);
;// CONCATENATED MODULE: ./src/lower/fingerprint.js








/** Keys that say where or under what name something was written, or that repeat another key. */
const MEANINGLESS = new Set(['location', 'appliedAt', 'settings', 'name', 'start']);
/** What each entry states. Base and head share their entries where the file is the same. */
const statements = new WeakMap();
/** 132 bits of SHA-256. */
function digest(text) {
    return (0,external_node_crypto_.createHash)('sha256').update(text).digest('base64').slice(0, 22);
}
/** Every other key counts, so that a field added later cannot be forgotten here. */
function meaning(value) {
    return JSON.stringify(value, (key, part) => {
        if (MEANINGLESS.has(key))
            return undefined;
        return typeof part === 'bigint' ? part.toString() : part;
    });
}
/** Digests of what each fragment is checked against, whatever the files and lines it came from. */
class Fingerprints {
    lowering;
    texts = new Map();
    named;
    sources = new Map();
    rangeEntries = new Map();
    /** What matters to every fragment. */
    common;
    /** What matters wherever something speaks of prefixes that only externals might announce. */
    openRanges;
    constructor(lowering) {
        this.lowering = lowering;
        const { problems, network, guarantees } = lowering;
        this.named = problems.filter(({ destination }) => destination.named);
        for (const problem of this.named) {
            for (const [node, sources] of problem.sources) {
                for (const source of sources) {
                    const conditions = source.conditions?.(scenario/* ANY_SCENARIO */.u4).map(describe/* describeTerm */.s);
                    (0,collections/* remember */.kY)(this.sources, node, () => []).push(meaning([this.ofProblem(problem), source.origination, conditions]));
                }
            }
        }
        const namedTexts = new Set(this.named.map(({ name }) => name));
        this.openRanges = meaning(network.externals.flatMap(({ mightAnnounce }) => mightAnnounce));
        for (const entry of this.openRanges === '[]' ? [] : guarantees) {
            if (entry.prefixes.every((range) => (0,prefix/* isSinglePrefix */.d2)(range) && namedTexts.has(range.base.text)))
                continue;
            for (const router of entry.routers)
                (0,collections/* remember */.kY)(this.rangeEntries, router, () => []).push(entry);
        }
        const budgets = [network.failures.routers.atMost, network.failures.links.atMost];
        this.common = meaning(budgets);
    }
    of({ nodes }) {
        const { wiring, boundary, network } = this.lowering;
        const inside = new Set(nodes);
        const routers = nodes.map((node) => {
            const router = (0,collections.at)(network.routers, node);
            const edges = (0,collections.at)(wiring.graph.incoming, node).map((edge) => {
                const { from } = (0,collections.at)(wiring.graph.edges, edge);
                return this.ofChain((0,collections.at)(wiring.chains, edge)) + (inside.has(from) ? '' : this.ofEntries(from));
            });
            return [
                this.ofSpeaker(router.name),
                edges.join(),
                (0,collections.at)(wiring.feeds, node)
                    .map((chain) => this.ofChain(chain))
                    .join(),
                this.sources.get(node)?.join(),
                boundary.has(node) && this.ofEntries(node),
                network.properties
                    .filter((one) => (0,demands/* routersOf */.a0)(one).has(router.name))
                    .map((one) => this.ofProperty(one))
                    .sort()
                    .join(),
            ].join('\n');
        });
        return digest(this.common + routers.sort().join('\n\n'));
    }
    /** A prefix, with the failures under which nothing is asked of it. */
    ofProblem(problem) {
        return (0,collections/* remember */.kY)(this.texts, problem, () => problem.name + (0,describe/* describeTerm */.s)(problem.scenarios.silenced(scenario/* ANY_SCENARIO */.u4)));
    }
    canFail(names) {
        return (0,describe/* describeTerm */.s)(this.lowering.failures.anyDown(names, scenario/* ANY_SCENARIO */.u4));
    }
    /** What a router or external means to its neighbours. Its ordinary originations are not part of that. */
    ofSpeaker(name) {
        return (0,collections/* remember */.kY)(this.texts, name, () => {
            const { directory, summaries } = this.lowering;
            const speaker = directory.speakers.get(name);
            const originations = summaries.filter(({ router }) => router === name);
            return digest(meaning([
                name,
                this.canFail([name]),
                speaker && (0,peering/* isRouter */.Ev)(speaker) ? { ...speaker, originations } : speaker,
            ]));
        });
    }
    ofChain(chain) {
        const { failures, network } = this.lowering;
        const ofPolicy = ({ clauses, ...rest }) => meaning(rest) + (0,collections/* remember */.kY)(this.texts, clauses, () => digest(meaning(clauses)));
        const parts = chain.map(({ session, senderReflects, elements, receiver }) => {
            const { exportPolicies, importPolicies, defaultRoutes, ...rest } = session;
            return [
                this.ofSpeaker(session.from),
                this.ofSpeaker(session.to),
                senderReflects,
                JSON.stringify({ ...rest, location: undefined, settings: undefined }),
                defaultRoutes && meaning(defaultRoutes),
                exportPolicies.map(ofPolicy).join('+'),
                importPolicies.map(ofPolicy).join('+'),
                (0,describe/* describeTerm */.s)((0,transfer/* isAvailable */.e2)(elements, session.needs, scenario/* ANY_SCENARIO */.u4, { failures, underlay: network.underlay })),
                network.underlay && (0,collections/* remember */.kY)(this.texts, receiver, () => this.ofCosts(receiver.name, receiver.asn)),
            ];
        });
        return parts.join();
    }
    ofCosts(router, asn) {
        const { directory, failures, network } = this.lowering;
        const cost = (address) => (0,describe/* describeTerm */.s)((0,transfer/* igpCost */.Wr)(router, address, scenario/* ANY_SCENARIO */.u4, { failures, underlay: network.underlay }));
        return digest(meaning(directory.nextHopsIn(asn).map((address) => [address, cost(address)])));
    }
    ofEntry(entry) {
        if (!statements.has(entry))
            statements.set(entry, digest(JSON.stringify([entry.route, entry.whenDown])));
        const statement = statements.get(entry);
        return entry.whenDown.length === 0
            ? statement
            : (0,collections/* remember */.kY)(this.texts, entry, () => statement + this.canFail(entry.whenDown));
    }
    ofEntries(node) {
        return (0,collections/* remember */.kY)(this.texts, node, () => {
            const ranges = this.rangeEntries.get((0,collections.at)(this.lowering.wiring.graph.nodes, node));
            const lines = ranges?.map((entry) => this.openRanges + meaning(entry.prefixes) + this.ofEntry(entry)) ?? [];
            for (const problem of this.named) {
                const entries = problem.entriesAt(node);
                if (!ranges && entries.every(({ route }) => route === 'none'))
                    continue;
                lines.push(this.ofProblem(problem));
                for (const entry of entries)
                    lines.push(this.ofEntry(entry));
            }
            return digest(lines.join('\n'));
        });
    }
    ofProperty(property) {
        return (0,collections/* remember */.kY)(this.texts, property, () => {
            const selected = this.named.flatMap((problem) => problem.demands.flatMap((demand) => demand.property === property ? [this.ofProblem(problem), demand.mustReach] : []));
            const open = property.prefixes && this.openRanges !== '[]' ? [property.prefixes, this.openRanges] : undefined;
            return digest(meaning([{ ...property, routers: undefined, prefixes: open }, selected]));
        });
    }
}

// EXTERNAL MODULE: ./src/lower/lowering.js + 11 modules
var lower_lowering = __webpack_require__(9360);
;// CONCATENATED MODULE: ./src/lower/lower.js





/** A BGP network as routing problems. Without an interface, it is uncut. Throws `InputError`. */
function lower(network, cut, location) {
    const lowering = new lower_lowering/* Lowering */.C(network, cut?.location ?? location, cut);
    const notices = [
        ...network.notices,
        ...(0,demands/* checkSelections */.eA)(network.properties, lowering.problems),
        ...idleEntries(lowering),
    ];
    if (network.properties.length === 0) {
        notices.push({
            level: 'warning',
            message: 'The network has no properties. Add some, to say what must stay true.',
            location,
        });
    }
    noteInexactAnnouncements(lowering);
    let fingerprints;
    return {
        lowering,
        nodes: lowering.wiring.graph.nodes,
        graph: lowering.wiring.graph,
        fragments: lowering.fragments,
        problems: lowering.problems.map(problem/* opaque */.O),
        fingerprint: (fragment) => (fingerprints ??= new Fingerprints(lowering)).of(fragment),
        location,
        notices,
        unsupported: network.unsupported,
        undecided: lowering.undecided,
        waivers: network.waivers,
    };
}
function idleEntries({ guarantees, boundary, wiring }) {
    const message = 'This entry is not checked: none of its routers has a session with another fragment.';
    return guarantees
        .filter(({ routers }) => !routers.some((router) => boundary.has(wiring.nodeOf.get(router) ?? -1)))
        .map(({ location }) => ({ level: 'warning', message, location }));
}
function noteInexactAnnouncements({ network, traits, undecided, problems }) {
    const open = new Set(network.externals.flatMap(({ name, mightAnnounce }) => (mightAnnounce.length > 0 ? [name] : [])));
    if (open.size === 0)
        return;
    for (const { from, to, internal } of network.sessions) {
        if (internal && open.has(from))
            undecided.add(`might_announce is not modelled over iBGP, as from ${from} to ${to}.`);
    }
    if (!problems.some(({ announcements }) => announcements.length > 0))
        return;
    for (const { source } of traits.communityPatterns.filter((pattern) => !(0,witness/* matchesItemwise */.Z6)(pattern))) {
        undecided.add(`The expression ${source} looks at several communities at once, which is not modelled for routes from might_announce.`);
    }
}


/***/ }),

/***/ 9360:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ Lowering)
});

// EXTERNAL MODULE: ./src/bgp/guarantee-table.js
var guarantee_table = __webpack_require__(7704);
// EXTERNAL MODULE: ./src/bgp/peering.js
var bgp_peering = __webpack_require__(7887);
// EXTERNAL MODULE: ./src/bgp/scenario.js
var scenario = __webpack_require__(7073);
// EXTERNAL MODULE: ./src/bgp/walk-policies.js
var walk_policies = __webpack_require__(3941);
// EXTERNAL MODULE: ./src/bgp/route.js
var bgp_route = __webpack_require__(8418);
// EXTERNAL MODULE: ./src/bgp/sequence.js
var sequence = __webpack_require__(3554);
// EXTERNAL MODULE: ./src/bgp/transfer.js
var transfer = __webpack_require__(8332);
// EXTERNAL MODULE: ./src/net/prefix.js
var net_prefix = __webpack_require__(4537);
// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
// EXTERNAL MODULE: ./src/terms/build.js
var build = __webpack_require__(9209);
// EXTERNAL MODULE: ./src/lower/bgp-ranking.js + 2 modules
var bgp_ranking = __webpack_require__(7776);
// EXTERNAL MODULE: ./src/bgp/apply-policy.js
var apply_policy = __webpack_require__(1378);
// EXTERNAL MODULE: ./src/automata/witness.js + 5 modules
var witness = __webpack_require__(844);
// EXTERNAL MODULE: ./src/bgp/communities.js
var bgp_communities = __webpack_require__(2710);
// EXTERNAL MODULE: ./src/bgp/policy.js
var policy = __webpack_require__(529);
// EXTERNAL MODULE: ./src/terms/term.js
var term = __webpack_require__(3507);
;// CONCATENATED MODULE: ./src/lower/announcement.js







/** No more ASNs fit in a BGP message. */
const MAX_PATH_LENGTH = 32_768;
/** Any route that an external might send over one eBGP session, or none, before its own ASN is put in front. */
class Announcement {
    peering;
    universe;
    route;
    /** What holds of each of its variables. */
    domains = new Map();
    pathAnswers = new Map();
    tags = new Map();
    constructor(peering, universe) {
        this.peering = peering;
        this.universe = universe;
        const number = (max) => {
            const node = (0,term/* variable */.bv)('int');
            this.domains.set(node, (0,build/* and */.Uo)((0,build.le)(0, node), (0,build.le)(node, max)));
            return node;
        };
        const length = number(MAX_PATH_LENGTH);
        const has = (community) => {
            if (!this.tags.has(community))
                this.tags.set(community, (0,term/* variable */.bv)('bool'));
            return this.tags.get(community);
        };
        this.route = {
            ...bgp_route/* NO_ROUTE */.gH,
            present: (0,term/* variable */.bv)('bool'),
            length,
            origin: number(policy/* ORIGINS */.o.length - 1),
            med: number(bgp_route/* MAX_UINT32 */.Rl),
            path: (0,sequence/* unknownSequence */.WA)((acceptor) => {
                const answer = (0,term/* variable */.bv)('bool');
                this.pathAnswers.set(answer, acceptor);
                this.domains.set(answer, (0,build/* implies */.M0)((0,build.le)(length, 0), (0,build.eq)(answer, acceptor.accepting)));
                return answer;
            }),
            communities: (0,bgp_communities/* unknownCommunities */.OH)({
                has,
                within: (allowed) => (0,build/* all */.Q7)(universe.members.filter((one) => !allowed.has(one)).map((one) => (0,build/* not */.AU)(has(one)))),
            }),
        };
    }
    /** That it has no attribute but its path. */
    isPlain() {
        const { med, origin, communities } = this.route;
        return (0,build/* all */.Q7)([(0,build.le)(med, 0), (0,build.le)(origin, 0), (0,bgp_communities/* within */.ux)(communities, new Set())]);
    }
    allowed(mentioned) {
        const facts = mentioned.flatMap((node) => this.domains.get(node) ?? []);
        return facts.length === 0 || (0,build/* all */.Q7)([...facts, this.domains.get(this.route.length) ?? true]);
    }
    /** The announcement that a model describes. Z3 answers each question about the path freely, so it may describe none. */
    fromModel(model) {
        const { present, length, origin, med } = this.route;
        if (!model.valueOf(present))
            return { route: bgp_route/* NO_ROUTE */.gH };
        const answers = model.variables.filter((node) => this.pathAnswers.has(node));
        const demands = answers.map((node) => ({
            acceptor: this.pathAnswers.get(node),
            accepted: model.valueOf(node) === true,
        }));
        const search = (0,witness/* findPath */.Hh)(demands, model.valueOf(length));
        if ('gaveUp' in search)
            throw new Error(search.gaveUp);
        if ('conflict' in search) {
            const { feasible, orAbove } = search.lengths;
            const demanded = search.conflict.map((index) => (0,build.eq)(answers[index], demands[index]?.accepted ?? false));
            const lengths = [
                ...feasible.map((one) => (0,build.eq)(length, one)),
                orAbove !== undefined && (0,build.le)(orAbove, length),
            ];
            return { lemma: (0,build/* implies */.M0)((0,build/* all */.Q7)(demanded), (0,build/* some */.zN)(lengths)) };
        }
        return {
            route: {
                ...withPath({ ...bgp_route/* NO_ROUTE */.gH, present: true }, search.path),
                origin: model.valueOf(origin),
                med: model.valueOf(med),
                communities: this.universe.members.filter((one) => model.valueOf(this.tags.get(one) ?? false)),
            },
        };
    }
}
function withPath(route, path) {
    return { ...route, path: (0,sequence/* prepended */._j)(path, null), length: path.length };
}
/** Concrete announcements that each drop one needless detail of this one. */
function plainerAnnouncements(route) {
    const path = (0,sequence/* itemsOf */.S3)(route.path);
    const communities = route.communities;
    const shorter = path.length > 8
        ? [path.slice(-1), path.slice(0, 1), path.slice(path.length >> 1)]
        : path.map((_, i) => path.toSpliced(i, 1));
    return [
        ...(path.length > 1 ? [withPath(route, [])] : []),
        ...shorter.map((items) => withPath(route, items)),
        ...communities.map((_, i) => ({ ...route, communities: communities.toSpliced(i, 1) })),
        ...(route.origin === 0 ? [] : [{ ...route, origin: 0 }]),
        ...(route.med === 0 ? [] : [{ ...route, med: 0 }]),
    ];
}

// EXTERNAL MODULE: ./src/lower/prefix-cells.js
var prefix_cells = __webpack_require__(3967);
;// CONCATENATED MODULE: ./src/lower/destinations.js




function moreSpecifics(base) {
    return { base, min: base.length + 1, max: (0,net_prefix/* addressBits */.Dm)(base.family) };
}
/** Everything that needs a routing problem, in the order of their prefixes. */
function destinationsOf(network, parts, guarantees) {
    const named = new Map();
    const name = (prefix, declared) => (0,collections/* remember */.kY)(named, prefix.text, () => {
        return {
            prefix,
            cells: [{ range: (0,net_prefix/* exactly */.pV)(prefix), sample: prefix }],
            originations: [],
            named: true,
            declared,
        };
    }).originations;
    for (const router of network.routers) {
        for (const origination of router.originations)
            name(origination.prefix, true).push({ router, origination });
    }
    for (const prefix of network.externals.flatMap(({ announces }) => announces))
        name(prefix, true);
    for (const { family } of network.sessions.flatMap(({ defaultRoutes }) => defaultRoutes ?? [])) {
        name((0,net_prefix/* prefixOf */.MT)(family, 0n, 0), true);
    }
    // A promised route is checked even where nobody originates it, so that it cannot hold for lack of a subject.
    const promised = guarantees.flatMap(({ prefixes, route }) => (typeof route === 'string' ? [] : prefixes));
    for (const range of promised) {
        if ((0,net_prefix/* isSinglePrefix */.d2)(range))
            name(range.base, false);
        else if (![...named.values()].some(({ prefix }) => (0,net_prefix/* inRange */.r4)(range, prefix))) {
            name((0,net_prefix/* prefixOf */.MT)(range.base.family, range.base.address, range.min), false);
        }
    }
    const prefixes = [...named.values()].map(({ prefix }) => prefix);
    const classes = unnamedClasses(network, parts, guarantees, prefixes);
    return [...named.values(), ...classes].sort((a, b) => (0,net_prefix/* comparePrefixes */.W6)(a.prefix, b.prefix));
}
function unnamedClasses({ externals, properties, routers }, { matches }, guarantees, named) {
    const open = externals.flatMap(({ mightAnnounce }) => mightAnnounce);
    if (open.length === 0)
        return [];
    const lists = [...new Set(matches.flatMap((match) => (match.kind === 'prefix' ? [match.list] : [])))];
    const namedTexts = new Set(named.map(({ text }) => text));
    const isNamed = (range) => (0,net_prefix/* isSinglePrefix */.d2)(range) && namedTexts.has(range.base.text);
    const selections = [
        ...externals.map(({ mightAnnounce }) => mightAnnounce),
        ...properties.flatMap(({ prefixes }) => prefixes?.map((range) => [range]) ?? []),
        ...guarantees.map(({ prefixes }) => prefixes).filter((ranges) => !ranges.every(isNamed)),
        ...routers.flatMap(({ originations }) => originations.flatMap((one) => (one.aggregate ? [[moreSpecifics(one.prefix)]] : []))),
    ];
    const ranges = [...selections.flat(), ...lists.flat().map(({ test }) => test)].filter((range) => !isNamed(range));
    const classes = new Map();
    for (const cell of (0,prefix_cells/* cellsOf */.n)(open, ranges, named)) {
        const { sample } = cell;
        const treatment = [
            sample.family,
            ...lists.map((list) => (0,apply_policy/* permitsPrefix */.Fx)(list, sample)),
            ...selections.map((selection) => selection.some((range) => (0,net_prefix/* inRange */.r4)(range, sample))),
        ].map(Number);
        (0,collections/* remember */.kY)(classes, treatment.join(''), () => ({
            prefix: sample,
            cells: [],
            originations: [],
            named: false,
            declared: false,
        })).cells.push(cell);
    }
    return [...classes.values()];
}

;// CONCATENATED MODULE: ./src/lower/sources.js











const PLAIN = { ...bgp_route/* NO_ROUTE */.gH, present: true };
/** Names a session in a way that holds from one revision to the next. */
function sessionName({ session }) {
    return [session.from, session.to, ...Object.values(session.nextHop ?? {})].join('\n');
}
/** The sources of a destination, by the node that has them. */
function sourcesOf(lowering, destination, context) {
    const { nodeOf, feeds } = lowering.wiring;
    const sources = new Map();
    const include = (node, source) => void (0,collections/* remember */.kY)(sources, node, () => []).push(source);
    const own = destination.originations.map(({ router, origination }, place) => originating(lowering, router, origination, place));
    for (const source of own)
        include(nodeOf.get(source.from), source);
    const announcements = new Map();
    const startsOf = ([first]) => {
        const { sender, session } = first;
        if (!(0,bgp_peering/* isRouter */.Ev)(sender))
            return announcing(first, sender, context, announcements);
        const defaults = session.defaultRoutes?.filter(({ family }) => context.prefix.length === 0 && family === context.prefix.family);
        return [
            ...(defaults ?? []).map((route) => defaulting(lowering, first, route, context)),
            ...own
                .filter(({ from }) => session.addPaths && from === sender.name)
                .map((source) => passedOn(source, first)),
        ];
    };
    feeds.forEach((chains, node) => {
        for (const chain of chains)
            for (const start of startsOf(chain))
                include(node, chain.slice(1).reduce(passedOn, start));
    });
    return sources;
}
function passedOn(source, peering) {
    return {
        ...source,
        start: source.start ?? source,
        peerings: [...source.peerings, peering],
        offer: (scenario, context) => (0,transfer/* carry */.Ul)(peering, source.offer(scenario, context), scenario, context),
    };
}
function originating(lowering, router, origination, place) {
    const { prefix, aggregate, location } = origination;
    const needs = (0,bgp_peering/* elementsOf */.ZE)([router.name], origination.needs);
    const route = {
        ...PLAIN,
        own: true,
        advertiser: place,
        weight: bgp_route/* OWN_WEIGHT */.WW,
        localPref: router.defaultLocalPref ?? bgp_route/* DEFAULT_LOCAL_PREF */.ES,
        origin: policy/* ORIGINS */.o.indexOf(origination.origin),
        med: origination.med ?? 0,
    };
    const dependence = aggregate && {
        router: router.name,
        on: lowering.problems.filter(({ destination }) => (0,net_prefix/* inRange */.r4)(moreSpecifics(prefix), destination.prefix)),
        onAll: aggregate.inheritsOrigin ?? false,
        what: `The aggregate ${prefix.text}`,
        location,
    };
    /** The worst origin among the contributors, or -1 where there are none. */
    const contributed = (on, down) => down.has(router.name)
        ? -1
        : Math.max(-1, ...lowering.holdings.routesFor(on, down).map(({ origin }) => origin));
    const key = dependence && `aggregate ${router.name} ${router.originations.indexOf(origination)}`;
    const conditions = (scenario) => [
        (0,transfer/* isAvailable */.e2)(needs, origination.needs, scenario, {
            failures: lowering.failures,
            underlay: lowering.network.underlay,
        }),
        dependence && key
            ? lowering.failures.depending(key, scenario, (down) => contributed(dependence, down))
            : 0,
    ];
    return {
        from: router.name,
        action: aggregate ? 'aggregates it' : 'originates it',
        location,
        peerings: [],
        origination,
        conditions,
        offer: (scenario, context) => {
            const [available, worst] = conditions(scenario);
            const present = (0,build/* and */.Uo)(available, (0,build.le)(0, worst));
            if (present === false)
                context.tracer?.dropped(available ? 'no more specific route contributes' : 'what it needs is down', location);
            const origin = dependence?.onAll ? (0,build/* ite */.d$)((0,build.le)(0, worst), worst, 0) : route.origin;
            return (0,apply_policy/* applyPolicies */.fv)(origination.policies ?? [], { ...route, present, origin }, router.asn, context);
        },
    };
}
function announcing(peering, external, { prefix, universe }, announcements) {
    const source = { from: external.name, location: external.location, peerings: [peering] };
    const sending = (route, scenario, context) => (0,transfer/* receive */.uZ)(peering, (0,apply_policy/* applyPolicies */.fv)(peering.session.exportPolicies, { ...route, nextHop: (0,transfer/* senderAddress */.Uf)(peering, context) }, external.asn, context), scenario, context);
    const usual = external.announces.some(({ text }) => text === prefix.text) ? PLAIN : bgp_route/* NO_ROUTE */.gH;
    const announcement = external.mightAnnounce.some((range) => (0,net_prefix/* inRange */.r4)(range, prefix))
        ? (0,collections/* remember */.kY)(announcements, peering, () => new Announcement(peering, universe))
        : undefined;
    const routeIn = ({ down, announcements: sent }) => {
        if (!announcement)
            return usual;
        return down ? (sent?.get(sessionName(peering)) ?? usual) : announcement.route;
    };
    if (!announcement && usual === bgp_route/* NO_ROUTE */.gH)
        return [];
    return [
        {
            ...source,
            action: 'announces it',
            announcement,
            offer: (scenario, context) => sending(routeIn(scenario), scenario, context),
        },
    ];
}
function defaulting(lowering, peering, { cases, location }, base) {
    const { sender } = peering;
    const what = `The default route of ${sender.name}`;
    const holding = cases.map(({ whileHolding }, index) => {
        if (!whileHolding)
            return () => true;
        const matching = lowering.problems.filter(({ context }) => context.prefix.family === base.prefix.family &&
            whileHolding.every((match) => (0,apply_policy/* matchHolds */.ag)(match, PLAIN, context) === true));
        const on = matching.filter(({ destination }) => destination.prefix.length > 0);
        const isHeld = (down) => {
            if (down.has(sender.name))
                return false;
            const held = lowering.holdings.routesFor({ router: sender.name, on, onAll: false, what, location }, down).length >
                0;
            if (!held && on.length < matching.length)
                lowering.holdings.doubt(what, location, 'the default route itself');
            return held;
        };
        const key = `default ${sessionName(peering)} ${base.prefix.family} ${index}`;
        return (scenario) => lowering.failures.depending(key, scenario, isHeld);
    });
    const conditions = (scenario) => cases.map(({ needs }, index) => (0,build/* and */.Uo)((0,transfer/* isAvailable */.e2)((0,bgp_peering/* elementsOf */.ZE)([], needs), needs, scenario, base), holding[index]?.(scenario) ?? false));
    return {
        conditions,
        from: sender.name,
        action: 'originates a default route',
        location,
        peerings: [peering],
        offer: (scenario, context) => {
            const localPref = ((0,bgp_peering/* isRouter */.Ev)(sender) ? sender.defaultLocalPref : undefined) ?? bgp_route/* DEFAULT_LOCAL_PREF */.ES;
            const start = { ...PLAIN, localPref, nextHop: (0,transfer/* senderAddress */.Uf)(peering, context) };
            const applies = conditions(scenario);
            const route = cases.reduceRight((rest, { changes }, index) => {
                const changed = changes.reduce((one, change) => (0,apply_policy/* applyChange */.hX)(one, change, sender.asn, context), start);
                return (0,bgp_route/* routeIf */.b3)(applies[index] ?? false, changed, rest);
            }, bgp_route/* NO_ROUTE */.gH);
            if (route.present === false)
                context.tracer?.dropped('the condition of default-originate does not hold', location);
            return (0,transfer/* receive */.uZ)(peering, route, scenario, context);
        },
    };
}

;// CONCATENATED MODULE: ./src/lower/bgp-scenarios.js







const MODEST_LENGTHS = [4, 16, 255];
/** For each router and link, the nodes with a session that needs it. */
const dependants = new WeakMap();
function dependantsIn(wiring) {
    let byElement = dependants.get(wiring);
    if (byElement)
        return byElement;
    dependants.set(wiring, (byElement = new Map()));
    for (const [edge, chain] of wiring.chains.entries()) {
        for (const element of chain.flatMap(({ elements }) => elements)) {
            (0,collections/* remember */.kY)(byElement, element, () => new Set()).add((0,collections.at)(wiring.graph.edges, edge).to);
        }
    }
    return byElement;
}
/** The failures and external announcements under which one destination is checked. */
class BgpScenarios {
    lowering;
    parts;
    symbolic = scenario/* ANY_SCENARIO */.u4;
    modest;
    failures;
    listed;
    constructor(lowering, parts) {
        this.lowering = lowering;
        this.parts = parts;
        this.failures = lowering.failures;
        const short = (length) => (0,build/* all */.Q7)(parts.announcements.map(({ route }) => (0,build.le)(route.length, length)));
        this.modest = [
            (0,build/* all */.Q7)([short(MODEST_LENGTHS[0]), ...parts.announcements.map((one) => one.isPlain())]),
            ...MODEST_LENGTHS.map(short),
        ];
    }
    /** That every originator is down. */
    silenced(scenario) {
        const { originators } = this.parts;
        return originators.length > 0 && this.failures.allDown(originators, scenario);
    }
    allowed(mentioned) {
        const failing = new Map(this.costs(mentioned).map((node) => [node.name, node]));
        const { originators, announcements } = this.parts;
        const silenced = originators.length > 0 && (0,build/* all */.Q7)(originators.map((name) => failing.get(name) ?? false));
        return (0,build/* all */.Q7)([
            this.failures.withinBudget(mentioned),
            (0,build/* not */.AU)(silenced),
            ...announcements.map((one) => one.allowed(mentioned)),
        ]);
    }
    costs(mentioned) {
        return this.failures.among(mentioned);
    }
    fromModel(model) {
        const announcements = new Map();
        for (const announcement of this.parts.announcements) {
            const reading = announcement.fromModel(model);
            if ('lemma' in reading)
                return reading;
            announcements.set(sessionName(announcement.peering), reading.route);
        }
        const down = this.costs(model.variables).flatMap((node) => (model.valueOf(node) ? [node.name] : []));
        return { scenario: { down: new Set(down), announcements } };
    }
    simpler({ down = new Set(), announcements = new Map() }) {
        const sent = [...announcements].filter(([, route]) => route.present);
        const replacing = (name, route) => ({
            down,
            announcements: new Map(announcements).set(name, route),
        });
        return [
            ...[...down].map((name) => ({
                down: new Set([...down].filter((other) => other !== name)),
                announcements,
            })),
            ...sent.map(([name]) => replacing(name, bgp_route/* NO_ROUTE */.gH)),
            ...sent.flatMap(([name, route]) => plainerAnnouncements(route).map((plainer) => replacing(name, plainer))),
        ];
    }
    list() {
        if (this.parts.announcements.length > 0)
            return undefined;
        return (this.listed ??= this.failures.list()?.filter((scenario) => !this.silenced(scenario)));
    }
    admits(scenario) {
        const open = new Set(this.parts.announcements.map(({ peering }) => sessionName(peering)));
        const sent = [...(scenario.announcements ?? [])].filter(([, route]) => route.present);
        return (this.failures.allows(scenario) && !this.silenced(scenario) && sent.every(([name]) => open.has(name)));
    }
    within(scenario, listed) {
        return this.failures.allDown(listed.down ?? [], scenario);
    }
    disturbed(a, b) {
        if (this.lowering.network.underlay)
            return undefined;
        const byElement = dependantsIn(this.lowering.wiring);
        const elements = [...(a.down ?? []), ...(b.down ?? [])];
        return [
            ...new Set([
                ...elements.flatMap((name) => [...(byElement.get(name) ?? [])]),
                ...this.parts.sourceNodes,
            ]),
        ];
    }
    view({ down = new Set(), announcements }) {
        const sent = this.parts.announcements.flatMap(({ peering }) => {
            const { session, sentAs } = peering;
            const route = (0,bgp_route/* viewOf */.du)((0,apply_policy/* prepending */.RO)(announcements?.get(sessionName(peering)) ?? bgp_route/* NO_ROUTE */.gH, sentAs));
            return route ? [{ from: session.from, to: session.to, prefix: this.parts.prefix, route }] : [];
        });
        return { down: [...down].sort(), ...(sent.length > 0 ? { announcements: sent } : {}) };
    }
}

// EXTERNAL MODULE: ./src/lower/demands.js
var lower_demands = __webpack_require__(5475);
;// CONCATENATED MODULE: ./src/lower/exposure.js




/** The nodes whose routes can depend on what externals might announce. */
function exposedNodes(problem) {
    const { graph, sources } = problem;
    const exposed = new Set([...sources].flatMap(([node, some]) => (some.some((one) => one.announcement) ? [node] : [])));
    const anything = (0,bgp_route/* observedRoute */.eZ)((sort) => (0,term/* variable */.bv)(sort));
    for (const node of exposed) {
        for (const edge of (0,collections.at)(graph.outgoing, node)) {
            if (problem.transfer(edge, anything, scenario/* ANY_SCENARIO */.u4).present !== false)
                exposed.add((0,collections.at)(graph.edges, edge).to);
        }
    }
    return exposed;
}

// EXTERNAL MODULE: ./src/lower/guarantee-obligation.js
var guarantee_obligation = __webpack_require__(2446);
// EXTERNAL MODULE: ./src/automata/lists.js
var lists = __webpack_require__(6089);
// EXTERNAL MODULE: ./src/net/community.js
var community = __webpack_require__(8660);
;// CONCATENATED MODULE: ./src/lower/property-obligation.js






function conditionsOn(route, property, router, universe) {
    const { maxPathLength, originAs } = property;
    const via = (asn) => (0,sequence/* matches */.cK)(route.path, (0,lists/* containing */.tw)(asn));
    const conditions = [
        ...(property.viaAs ?? []).map((asn) => ({
            holds: via(asn),
            complaint: () => `does not pass through AS ${asn}`,
        })),
        ...(property.avoidsAs ?? []).map((asn) => ({
            holds: (0,build/* not */.AU)(via(asn)),
            complaint: () => `passes through AS ${asn}, which it must avoid`,
        })),
        ...(property.hasCommunity ?? []).map((tag) => ({
            holds: universe.has(route.communities, tag),
            complaint: () => `lacks the community ${(0,community/* formatCommunity */.v4)(tag)}`,
        })),
        ...(property.lacksCommunity ?? []).map((tag) => ({
            holds: (0,build/* not */.AU)(universe.has(route.communities, tag)),
            complaint: () => `carries the community ${(0,community/* formatCommunity */.v4)(tag)}`,
        })),
    ];
    if (originAs) {
        const local = originAs.includes(router.asn) && (0,build.le)(route.length, 0);
        conditions.unshift({
            holds: (0,build/* some */.zN)([local, ...originAs.map((asn) => (0,sequence/* matches */.cK)(route.path, (0,lists/* endingWith */["in"])(asn)))]),
            complaint: () => `comes from AS ${(0,sequence/* itemsOf */.S3)(route.path).at(-1) ?? router.asn}, not from AS ${originAs.join(' or ')}`,
        });
    }
    if (maxPathLength !== undefined) {
        conditions.unshift({
            holds: (0,build.le)(route.length, maxPathLength),
            complaint: () => `is ${(0,guarantee_obligation/* hops */.ti)(route.length)} long, where the limit is ${maxPathLength}`,
        });
    }
    return conditions;
}
function expectation({ property, mustReach }) {
    if (property.reachable === false)
        return null;
    const fields = {
        path_length: property.maxPathLength === undefined ? undefined : { max: property.maxPathLength },
        via_as: property.viaAs,
        avoids_as: property.avoidsAs,
        origin_as: property.originAs,
        has_community: property.hasCommunity?.map(community/* formatCommunity */.v4),
        lacks_community: property.lacksCommunity?.map(community/* formatCommunity */.v4),
        or_none: mustReach ? undefined : true,
    };
    const stated = Object.entries(fields).filter(([, value]) => value !== undefined);
    return stated.length > 0 ? Object.fromEntries(stated) : { as_path: 'any' };
}
function propertyObligation(lowering, node, { property, mustReach }) {
    const router = (0,collections.at)(lowering.network.routers, node);
    const { universe } = lowering.traits;
    return {
        kind: 'property',
        id: `property ${router.name} ${property.name}`,
        node,
        property: property.name,
        holds: (routeAt, scenario) => {
            const route = routeAt(node);
            const acceptable = property.reachable !== false &&
                (0,build/* all */.Q7)(conditionsOn(route, property, router, universe).map(({ holds }) => holds));
            const met = mustReach ? (0,build/* and */.Uo)(route.present, acceptable) : (0,build/* implies */.M0)(route.present, acceptable);
            return (0,build.or)(lowering.failures.isDown(router.name, scenario), met);
        },
        explain: (routeAt) => {
            const route = routeAt(node);
            const broken = conditionsOn(route, property, router, universe).filter(({ holds }) => !holds);
            let message = `has a route that ${broken.map((condition) => condition.complaint()).join(' and ')}`;
            if (!route.present)
                message = 'has no route';
            else if (property.reachable === false)
                message = 'has a route, where it must have none';
            return { expected: expectation({ property, mustReach }), location: property.location, message };
        },
    };
}

// EXTERNAL MODULE: ./src/terms/describe.js
var describe = __webpack_require__(7348);
;// CONCATENATED MODULE: ./src/lower/signature.js






const outlooks = new WeakMap();
function outlookOf({ wiring, boundary, network }, nodes) {
    const edges = nodes.flatMap((node) => (0,collections.at)(wiring.graph.incoming, node));
    const peerings = edges.flatMap((edge) => (0,collections.at)(wiring.chains, edge));
    const { matches, changes } = (0,walk_policies/* partsOf */.CI)(peerings.flatMap(({ session }) => [...session.exportPolicies, ...session.importPolicies]));
    const knownAsns = new Set([
        ...nodes.map((node) => (0,collections.at)(network.routers, node).asn),
        ...peerings.flatMap(({ sender, receiver, sentAs }) => [sender.asn, receiver.asn, ...sentAs]),
        ...changes.flatMap((change) => (change.kind === 'prepend' ? change.asns : [])),
        ...network.properties.flatMap(({ viaAs = [], avoidsAs = [], originAs = [] }) => [
            ...viaAs,
            ...avoidsAs,
            ...originAs,
        ]),
    ]);
    return {
        annotated: [...new Set([...nodes, ...edges.map((edge) => (0,collections.at)(wiring.graph.edges, edge).from)])].filter((node) => boundary.has(node)),
        prefixMatches: matches.filter(({ kind }) => kind === 'prefix'),
        knownAsns: matches.some(({ kind }) => kind === 'as-path') ? undefined : knownAsns,
    };
}
/**
 * Everything that a fragment's query takes from the destination, with the ASNs that the fragment cannot tell
 * apart named by position. In a fabric, most prefixes then look alike, and their query is built only once.
 */
function signatureOf(problem, nodes, filled) {
    const { lowering, context, sources } = problem;
    if (problem.announcements.length > 0 ||
        context.prefix.length === 0 ||
        nodes.some((node) => sources.has(node)))
        return undefined;
    if (!outlooks.has(nodes))
        outlooks.set(nodes, outlookOf(lowering, nodes));
    const { annotated, prefixMatches, knownAsns } = outlooks.get(nodes);
    const positions = new Map();
    const spell = (asn) => !knownAsns || knownAsns.has(asn) ? asn : (0,collections/* remember */.kY)(positions, asn, () => `#${positions.size}`);
    const parts = [
        context.prefix.family,
        prefixMatches.map((match) => (0,apply_policy/* matchHolds */.ag)(match, bgp_route/* NO_ROUTE */.gH, context)),
        [...context.suppressing],
        problem.demands.map(({ property, mustReach }) => [
            lowering.network.properties.indexOf(property),
            mustReach,
        ]),
        (0,describe/* describeTerm */.s)(problem.scenarios.silenced(scenario/* ANY_SCENARIO */.u4)),
    ];
    const numbers = new Map();
    const numberOf = (entry) => (0,collections/* remember */.kY)(numbers, entry, () => {
        const { route, whenDown } = entry;
        const asPath = typeof route === 'string' || route.asPath === 'any' ? 'any' : route.asPath.map(spell);
        return parts.push([whenDown, typeof route === 'string' ? route : { ...route, asPath }]);
    });
    const routes = annotated.map((node) => {
        const stated = problem.entriesAt(node).map(numberOf).join();
        const cases = filled
            .get(node)
            ?.map(({ scenario, route }) => [[...(scenario.down ?? [])], problem.identify(route, spell)]);
        return cases ? stated + JSON.stringify(cases) : stated;
    });
    return JSON.stringify(parts) + routes.join(';');
}

;// CONCATENATED MODULE: ./src/lower/stated-route.js



/** The route that the interface gives a node, if that fixes all that an eBGP neighbour gets from it. */
function statedRoute(problem, node, scenario) {
    const suppresses = problem.context.suppressing.has((0,collections.at)(problem.graph.nodes, node));
    let stated = bgp_route/* NO_ROUTE */.gH;
    for (const { route: shape, whenDown } of problem.entriesAt(node).toReversed()) {
        const route = (0,guarantee_obligation/* exactRoute */.b3)(shape);
        if (!route)
            return undefined;
        // A router's own route takes its MED to another AS and may escape a summary; no entry says whose route it is.
        if (route.present && (suppresses || route.med !== 0) && problem.sources.has(node))
            return undefined;
        stated = (0,bgp_route/* routeIf */.b3)(problem.lowering.failures.allDown(whenDown, scenario), route, stated);
    }
    return stated;
}

// EXTERNAL MODULE: ./src/lower/trace.js
var trace = __webpack_require__(9190);
;// CONCATENATED MODULE: ./src/lower/bgp-problem.js


















const NOTHING = [];
/** The routing problem of one destination. Its parts are made on first use, as most checks need few of them. */
class BgpProblem {
    lowering;
    destination;
    quiet;
    name;
    graph;
    exact;
    context;
    assumed = new Map();
    parts = {};
    constructor(lowering, destination, 
    /** Externals send only their fixed announcements. */
    quiet = false) {
        this.lowering = lowering;
        this.destination = destination;
        this.quiet = quiet;
        const { prefix } = destination;
        const { directory, failures, network, traits, summaries } = lowering;
        this.name = prefix.text;
        this.graph = lowering.wiring.graph;
        this.exact = lowering.exact;
        this.context = {
            prefix,
            directory,
            failures,
            underlay: network.underlay,
            universe: traits.universe,
            listed: new Map(),
            addressNumber: directory.addressNumber,
            aggregates: destination.originations.flatMap(({ origination }, place) => origination.aggregate ? [place] : []),
            suppressing: new Set(summaries.flatMap((one) => ((0,net_prefix/* inRange */.r4)(moreSpecifics(one.prefix), prefix) ? [one.router] : []))),
        };
    }
    /** Every source, even one whose route a policy always drops. */
    get allSources() {
        return (this.parts.sources ??= sourcesOf(this.lowering, this.destination, this.context));
    }
    get sources() {
        return (this.parts.live ??= new Map([...this.allSources].flatMap(([node, sources]) => {
            const live = sources.filter((source) => source.offer(scenario/* ANY_SCENARIO */.u4, this.context).present !== false);
            return live.length > 0 ? [[node, live]] : [];
        })));
    }
    get announcements() {
        const sources = () => (this.quiet ? [] : [...this.sources.values()].flat());
        return (this.parts.announcements ??= [
            ...new Set(sources().flatMap(({ announcement }) => announcement ?? [])),
        ]);
    }
    /** Whether a router originates it with nothing down. */
    get originated() {
        return [...this.sources.values()]
            .flat()
            .some((one) => one.origination && one.offer(scenario/* NOTHING_DOWN */.l5, this.context).present);
    }
    get announced() {
        return this.lowering.network.externals.some(({ announces }) => announces.some(({ text }) => text === this.name));
    }
    get exposed() {
        return (this.parts.exposed ??= exposedNodes(this));
    }
    get scenarios() {
        return (this.parts.scenarios ??= new BgpScenarios(this.lowering, {
            prefix: this.name,
            announcements: this.announcements,
            originators: this.announced
                ? []
                : [...this.sources.values()]
                    .flat()
                    .flatMap(({ from }) => (this.lowering.wiring.nodeOf.has(from) ? [from] : [])),
            sourceNodes: [...this.sources.keys()],
        }));
    }
    get selection() {
        return (this.parts.selection ??= (0,bgp_ranking/* rankingOf */.qk)(this));
    }
    get demands() {
        return (this.parts.demands ??= (0,lower_demands/* demandsOn */.gq)(this));
    }
    /** The same destination with externals that send only their fixed announcements. */
    withQuietExternals() {
        return this.announcements.length > 0 ? new BgpProblem(this.lowering, this.destination, true) : this;
    }
    /** The interface entries that a node is held to. */
    entriesAt(node) {
        this.parts.entries ??= this.lowering.table.forPrefix(this.destination.prefix);
        return ((this.lowering.boundary.has(node) && this.parts.entries.get((0,collections.at)(this.graph.nodes, node))) || NOTHING);
    }
    init(node, scenario) {
        const all = this.allSources.get(node);
        if (!all)
            return NOTHING;
        // A source that the model's own failures never bring out may still appear under those that a user names.
        const sources = this.lowering.failures.allows(scenario) ? this.sources.get(node) : all;
        return sources?.map((source) => source.offer(scenario, this.context)) ?? NOTHING;
    }
    transfer(edge, route, scenario) {
        if (route.present === false)
            return bgp_route/* NO_ROUTE */.gH;
        let carried = route;
        for (const peering of (0,collections.at)(this.lowering.wiring.chains, edge))
            carried = (0,transfer/* carry */.Ul)(peering, carried, scenario, this.context);
        return carried;
    }
    observed(observe) {
        return (0,bgp_ranking/* unknownRoute */.av)(this, observe);
    }
    same(route, known) {
        if (route.present === false || known.present === false)
            return known.present === false && (0,build/* not */.AU)(route.present);
        let same = (0,build/* and */.Uo)(route.present, (0,sequence/* sameSequence */.UO)(route.path, known.path));
        for (const field of bgp_route/* NUMBER_FIELDS */.GQ)
            same = same && (0,build/* and */.Uo)(same, (0,build.eq)(route[field], known[field]));
        for (const field of bgp_route/* FLAG_FIELDS */.p)
            same = same && (0,build/* and */.Uo)(same, (0,build.eq)(route[field], known[field]));
        same = same && (0,build/* and */.Uo)(same, (0,sequence/* sameSequence */.UO)(route.clusters, known.clusters));
        return (same &&
            (0,build/* and */.Uo)(same, this.context.universe.equals(route.communities, known.communities)));
    }
    assumption(edge, scenario) {
        const { from } = (0,collections.at)(this.graph.edges, edge);
        // Over iBGP it also matters how the sender learnt its route, which no entry says.
        const { internal } = (0,collections.at)(this.lowering.wiring.chains, edge)[0].session;
        if (internal)
            return this.entriesAt(from).every(({ route }) => route === 'none') ? bgp_route/* NO_ROUTE */.gH : undefined;
        if (scenario.down)
            return statedRoute(this, from, scenario);
        return (0,collections/* remember */.kY)(this.assumed, from, () => statedRoute(this, from, scenario) ?? null) ?? undefined;
    }
    obligations(node) {
        const router = (0,collections.at)(this.graph.nodes, node);
        const demands = this.demands.filter(({ property }) => (0,lower_demands/* routersOf */.a0)(property).has(router));
        return [
            ...(this.lowering.boundary.has(node)
                ? [(0,guarantee_obligation/* guaranteeObligation */.XX)(this.lowering, node, this.entriesAt(node))]
                : []),
            ...demands.map((demand) => propertyObligation(this.lowering, node, demand)),
        ];
    }
    signature(nodes, filled) {
        return signatureOf(this, nodes, filled);
    }
    view(route) {
        return (0,bgp_route/* viewOf */.du)(route);
    }
    identify(route, spell = (asn) => asn) {
        if (!route.present)
            return 'none';
        const { ranked, addresses } = this.lowering.directory;
        return JSON.stringify([
            (0,sequence/* itemsOf */.S3)(route.path).map(spell),
            route.communities,
            (0,sequence/* itemsOf */.S3)(route.clusters),
            route.own
                ? this.context.aggregates.includes(route.advertiser)
                : ranked[route.advertiser],
            addresses[route.nextHop],
            [
                route.weight,
                route.localPref,
                route.origin,
                route.med,
                route.igpCost,
                route.internal,
                route.fromClient,
            ],
        ]);
    }
    sourceOf(node, route, scenario) {
        return this.allSources
            .get(node)
            ?.find((source) => this.same(source.offer(scenario, this.context), route) === true);
    }
    leadIn(node, route, scenario) {
        return this.sourceOf(node, route, scenario)?.peerings.map(({ sender }) => sender.name) ?? [];
    }
    between(edge) {
        return (0,collections.at)(this.lowering.wiring.chains, edge)
            .slice(1)
            .map(({ sender }) => sender.name);
    }
    linesAcross(edge, route, scenario) {
        return (0,trace/* linesOfChain */.Sv)((0,collections.at)(this.lowering.wiring.chains, edge), route, scenario, this.context);
    }
    linesAt(node, scenario) {
        const { location, settings = [] } = (0,collections.at)(this.lowering.network.routers, node);
        const sources = this.allSources.get(node) ?? [];
        return [
            ...sources.flatMap((source) => (0,trace/* linesOfSource */.Kc)(source, scenario, this.context)),
            ...settings,
            location,
        ];
    }
}

// EXTERNAL MODULE: ./src/simulate/simulate.js
var simulate = __webpack_require__(7648);
;// CONCATENATED MODULE: ./src/lower/holdings.js



function pathsAt(problem, state, node, down) {
    const { edges, incoming } = problem.graph;
    const offers = (0,collections.at)(incoming, node).map((edge) => problem.transfer(edge, state.routeAt((0,collections.at)(edges, edge).from), { down }));
    return [...problem.init(node, { down }), ...offers].filter(({ present }) => present);
}
/**
 * The routes that a router holds for other prefixes. Those have problems of their own, whose stable states
 * are shown to be unique like any other, so one simulation of each scenario is exact.
 */
class Holdings {
    lowering;
    states = new Map();
    constructor(lowering) {
        this.lowering = lowering;
    }
    routesFor({ router, on, onAll, what, location }, down) {
        const node = this.lowering.wiring.nodeOf.get(router);
        const routes = [];
        let doubt;
        for (const problem of on) {
            const state = this.stateOf(problem, down);
            const route = state?.routeAt(node);
            if (state && route?.present)
                routes.push(...(onAll ? pathsAt(problem, state, node, down) : [route]));
            if (!route)
                doubt = `${problem.name}, whose routes do not settle`;
            else if (problem.exposed.has(node))
                doubt = `what an external announces for ${problem.name}`;
            else if (route.present && !onAll)
                return routes;
        }
        if (doubt)
            this.doubt(what, location, doubt);
        return routes;
    }
    doubt(what, { file, line }, cause) {
        this.lowering.undecided.add(`${what} (${file}:${line}) depends on ${cause}, which is not modelled.`);
    }
    stateOf(problem, down) {
        const states = (0,collections/* remember */.kY)(this.states, problem, () => new Map());
        return (0,collections/* remember */.kY)(states, [...down].sort().join('\n'), () => {
            const state = down.size > 0 && this.stateOf(problem, new Set());
            return ((state
                ? (0,simulate/* resimulate */.K)(problem, { down }, { scenario: scenario/* NOTHING_DOWN */.l5, state })
                : (0,simulate/* simulate */.J)(problem, { down })) ?? null);
        });
    }
}

;// CONCATENATED MODULE: ./src/lower/traits.js





const WELL_KNOWN = [community/* NO_EXPORT */.PD, community/* NO_ADVERTISE */._s, community/* NO_EXPORT_SUBCONFED */.jW];
function uses(changes, ...kinds) {
    return changes.some(({ kind }) => kinds.includes(kind));
}
function traitsOf(network, parts, guarantees) {
    const { routers, sessions } = network;
    const originations = routers.flatMap((router) => router.originations);
    const shapes = guarantees.flatMap(({ route }) => (typeof route === 'string' ? [] : [route]));
    const internal = sessions.filter((session) => session.internal);
    const internalChanges = (0,walk_policies/* partsOf */.CI)(internal.flatMap((one) => [...one.exportPolicies, ...one.importPolicies])).changes;
    return {
        preferences: uses(parts.changes, 'local-pref', 'add-local-pref', 'weight') ||
            sessions.some(({ weight }) => weight) ||
            routers.some(({ defaultLocalPref = bgp_route/* DEFAULT_LOCAL_PREF */.ES }) => defaultLocalPref !== bgp_route/* DEFAULT_LOCAL_PREF */.ES),
        meds: uses(parts.changes, 'med', 'add-med') || originations.some(({ med }) => med),
        origins: uses(parts.changes, 'origin') ||
            originations.some(({ origin }) => origin !== 'igp') ||
            shapes.some(({ origin }) => origin !== 'igp' && origin !== 'any'),
        foreignPrepends: uses(parts.changes, 'prepend') || sessions.some(({ sentAs }) => sentAs),
        ibgp: internal.length > 0,
        intricateIbgp: internal.some((one) => one.toClient || one.fromClient) ||
            sessions.some((one) => one.addPaths) ||
            uses(internalChanges, 'origin'),
        plainMeds: !routers.some(({ alwaysCompareMed }) => alwaysCompareMed) &&
            !internal.some(({ weight }) => weight) &&
            !uses(internalChanges, 'med', 'add-med', 'prepend', 'prepend-sender', 'local-pref', 'add-local-pref', 'weight'),
        ...communityTraits(network, parts, shapes.flatMap(({ communities }) => (communities === 'any' ? [] : communities))),
    };
}
function communityTraits(network, { matches, changes }, guaranteed) {
    const patternsOf = (tests) => tests.flatMap((test) => (test.kind === 'pattern' ? [test.pattern] : []));
    const namedBy = (tests) => tests.flatMap((test) => (test.kind === 'pattern' ? [] : test.communities));
    const tests = matches.flatMap((match) => match.kind === 'communities' ? match.list.map(({ test }) => test) : []);
    const deletions = changes.flatMap((change) => (change.kind === 'delete-communities' ? [change.list] : []));
    const allTests = [...tests, ...deletions.flat().map(({ test }) => test)];
    let members = [
        ...guaranteed,
        ...changes.flatMap((change) => ('communities' in change ? change.communities : [])),
    ];
    if (network.externals.some(({ mightAnnounce }) => mightAnnounce.length > 0)) {
        // An external can attach any community. Those that nothing names are alike but for the patterns they match.
        const asked = network.properties.flatMap((one) => [
            ...(one.hasCommunity ?? []),
            ...(one.lacksCommunity ?? []),
        ]);
        members = [...members, ...WELL_KNOWN, ...namedBy(allTests), ...asked];
        members.push(...(0,witness/* communitySamples */.pC)(patternsOf(allTests), new Set(members)));
    }
    members = (0,bgp_communities/* ascending */.V_)(members);
    const named = new Set([...WELL_KNOWN, ...namedBy(tests)]);
    return {
        universe: new bgp_communities/* CommunityUniverse */.DH(members, members.filter((one) => deletions.some((list) => (0,bgp_communities/* isDeletedBy */.nk)(list, one)))),
        testedCommunities: tests.every(({ kind }) => kind === 'all')
            ? members.filter((one) => named.has(one))
            : members,
        communityPatterns: patternsOf(tests),
    };
}

// EXTERNAL MODULE: ./src/lower/wiring.js
var wiring = __webpack_require__(3421);
;// CONCATENATED MODULE: ./src/lower/lowering.js










/** A BGP network and its interface, prepared for making one routing problem for each destination. */
class Lowering {
    network;
    location;
    directory;
    wiring;
    failures;
    traits;
    guarantees;
    table;
    fragments;
    /** The nodes that have a session with another fragment. */
    boundary = new Set();
    /** The summary-only aggregates. */
    summaries;
    /** Every entry fixes all that the receiver needs to know, on every cut edge. */
    exact;
    problems;
    holdings = new Holdings(this);
    undecided = new Set();
    constructor(network, 
    /** Where a guarantee that no entry states is reported. */
    location, cut) {
        this.network = network;
        this.location = location;
        this.directory = new bgp_peering/* Directory */.__(network);
        this.wiring = (0,wiring/* wire */.O)(network, this.directory);
        this.failures = new scenario/* FailureSpace */.P$(network.failures);
        this.guarantees = cut?.guarantees ?? [];
        this.table = guarantee_table/* GuaranteeTable */.B.of(this.guarantees);
        this.fragments = this.fragmentsOf(cut?.fragments ?? [{ name: 'network', routers: this.wiring.graph.nodes }]);
        const parts = (0,walk_policies/* partsOfNetwork */.c0)(network);
        this.traits = traitsOf(network, parts, this.guarantees);
        this.summaries = network.routers.flatMap(({ name, originations }) => originations.flatMap(({ prefix, aggregate }) => aggregate?.summaryOnly ? [{ router: name, prefix }] : []));
        this.exact =
            !this.traits.ibgp &&
                this.summaries.length === 0 &&
                this.guarantees.every(({ route }) => (0,guarantee_obligation/* exactRoute */.b3)(route)?.med === 0);
        this.problems = destinationsOf(network, parts, this.guarantees).map((destination) => new BgpProblem(this, destination));
    }
    fragmentsOf(named) {
        const { nodeOf, graph } = this.wiring;
        const fragments = named.map(({ name, routers, location }) => ({
            name,
            location,
            nodes: routers.flatMap((router) => nodeOf.get(router) ?? []).sort((a, b) => a - b),
        }));
        const owner = new Map(fragments.flatMap((fragment) => fragment.nodes.map((node) => [node, fragment])));
        if (owner.size !== graph.nodes.length)
            throw new Error('a router is in no fragment');
        for (const { from, to } of graph.edges) {
            if (owner.get(from) !== owner.get(to))
                this.boundary.add(from).add(to);
        }
        return fragments;
    }
}


/***/ }),

/***/ 3967:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ cellsOf)
/* harmony export */ });
/* harmony import */ var _net_prefix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4537);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5012);


/**
 * Splits the prefixes in the `open` ranges into cells that none of the `ranges` tells apart, most specific
 * first. Checking one sample of each cell is therefore checking every prefix, without listing them.
 */
function cellsOf(open, ranges, named) {
    if (open.length === 0)
        return [];
    const openSet = new Set(open);
    const namedTexts = new Set(named.map(({ text }) => text));
    const cells = [];
    for (const base of basesOf([...open, ...ranges])) {
        const openHere = base.ranges.filter((range) => openSet.has(range));
        if (openHere.length === 0)
            continue;
        const starts = base.ranges.flatMap(({ min, max }) => [min, max + 1].map((cut) => Math.max(cut, base.prefix.length)));
        const cuts = [...new Set(starts)].sort((a, b) => a - b);
        const inUse = named.find((prefix) => (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(base.prefix, prefix) && !base.children.some((child) => (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(child, prefix)));
        cuts.slice(1).forEach((end, index) => {
            const range = { base: base.prefix, min: cuts[index], max: end - 1 };
            if (!openHere.some(({ min, max }) => min <= range.min && range.max <= max))
                return;
            // A more-specific of a prefix in use makes the most telling counterexample.
            const sample = (inUse && findSample(inUse, range, base, namedTexts)) ??
                findSample(base.prefix, range, base, namedTexts);
            if (sample)
                cells.push({ range, sample });
        });
    }
    return cells.sort((a, b) => b.range.base.length - a.range.base.length);
}
function basesOf(ranges) {
    const byBase = new Map();
    for (const range of ranges)
        (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(byBase, range.base.text, () => [range]).push(range);
    const around = [];
    return [...byBase.values()]
        .sort(([a], [b]) => (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .comparePrefixes */ .W6)(a.base, b.base))
        .map((own) => {
        const prefix = own[0].base;
        while (around.length > 0 && !(0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(around.at(-1).prefix, prefix))
            around.pop();
        const parent = around.at(-1);
        parent?.children.push(prefix);
        const base = { prefix, ranges: [...(parent?.ranges ?? []), ...own], children: [] };
        around.push(base);
        return base;
    });
}
function endOf({ family, address, length }) {
    return address + (1n << BigInt((0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .addressBits */ .Dm)(family) - length));
}
function findSample(inside, range, base, named) {
    for (let length = Math.max(range.min, inside.length); length <= range.max; length++) {
        for (let address = inside.address; address < endOf(inside);) {
            const candidate = (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .prefixOf */ .MT)(inside.family, address, length);
            const child = base.children.find((one) => (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(one, candidate));
            if (!child && !named.has(candidate.text))
                return candidate;
            address = endOf(child ?? candidate);
        }
    }
    return undefined;
}


/***/ }),

/***/ 9190:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ Trace),
/* harmony export */   Kc: () => (/* binding */ linesOfSource),
/* harmony export */   Sv: () => (/* binding */ linesOfChain),
/* harmony export */   xx: () => (/* binding */ traceChain)
/* harmony export */ });
/* harmony import */ var _bgp_transfer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8332);
/* harmony import */ var _bgp_walk_policies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3941);


/** What happened to one concrete route on its way to a router. */
class Trace {
    rules = [];
    drop;
    route;
    constructor(context, run) {
        this.route = run({ ...context, tracer: this });
    }
    clause(policy, clause, matched) {
        this.rules.push({ policy, clause, matched });
    }
    dropped(reason, location) {
        this.drop ??= { reason, location };
    }
}
function traceChain(chain, route, scenario, context) {
    return new Trace(context, (traced) => chain.reduce((carried, peering) => (0,_bgp_transfer_js__WEBPACK_IMPORTED_MODULE_0__/* .carry */ .Ul)(peering, carried, scenario, traced), route));
}
function linesOfClause({ location, matches, changes }) {
    const entries = (0,_bgp_walk_policies_js__WEBPACK_IMPORTED_MODULE_1__/* .flatMatches */ .PC)(matches).flatMap((match) => 'list' in match ? match.list : []);
    return [...changes.map((change) => change.location), location, ...entries.map((entry) => entry.location)];
}
function linesOf({ rules }, peerings) {
    const policies = peerings.flatMap(({ session }) => [...session.exportPolicies, ...session.importPolicies]);
    return [
        ...policies.flatMap(({ appliedAt }) => appliedAt ?? []),
        ...peerings.flatMap(({ session }) => [session.location, ...(session.settings ?? [])]),
        ...rules.flatMap(({ clause, matched }) => (matched ? linesOfClause(clause) : [])),
        ...rules.flatMap(({ clause, matched }) => (matched ? [] : linesOfClause(clause))),
        ...peerings.flatMap(({ sender, receiver }) => [
            ...('settings' in sender ? (sender.settings ?? []) : []),
            ...(receiver.settings ?? []),
            sender.location,
            receiver.location,
        ]),
    ];
}
function linesOfChain(chain, route, scenario, context) {
    return linesOf(traceChain(chain, route, scenario, context), chain);
}
function linesOfSource(source, scenario, context) {
    const trace = new Trace(context, (traced) => source.offer(scenario, traced));
    return [source.location, ...linesOf(trace, source.peerings)];
}


/***/ }),

/***/ 3421:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ wire),
/* harmony export */   g: () => (/* binding */ lastOf)
/* harmony export */ });
/* harmony import */ var _bgp_peering_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7887);
/* harmony import */ var _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2238);
/* harmony import */ var _net_prefix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4537);
/* harmony import */ var _problem_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5398);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5012);





const MAX_ADD_PATH_CHAINS = 50_000;
function lastOf(chain) {
    return chain[chain.length - 1];
}
/** The last tie-break: the lowest neighbour address, or else name. */
function inTieOrder(peerings) {
    const senders = [...new Set(peerings.map(({ sender }) => sender.name))].sort(_bgp_peering_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCodePoints */ .OP);
    const places = new Map(senders.map((name, place) => [name, place]));
    const keyed = peerings.map((peering) => {
        const [address] = Object.values(peering.session.nextHop ?? {});
        const number = address === undefined ? 0n : ((0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(address)?.address ?? 0n);
        return { peering, number, place: places.get(peering.sender.name) ?? 0 };
    });
    keyed.sort((a, b) => (a.number === b.number ? a.place - b.place : a.number < b.number ? -1 : 1));
    return keyed.map(({ peering }) => peering);
}
function continues(chain, next) {
    const last = lastOf(chain).session;
    if (!next.session.families.some((family) => last.families.includes(family)))
        return false;
    if (last.internal && next.session.internal && !last.fromClient && !next.session.toClient)
        return false;
    return chain.every(({ sender }) => sender !== next.receiver);
}
function allChains(peerings) {
    const incoming = new Map();
    for (const peering of peerings)
        (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(incoming, peering.receiver.name, () => []).push(peering);
    const chains = peerings.map((peering) => [peering]);
    for (const chain of chains) {
        const [first] = chain;
        if (!first.session.addPaths)
            continue;
        for (const before of incoming.get(first.sender.name) ?? []) {
            if (chain.every((later, i) => continues([before, ...chain.slice(0, i)], later)))
                chains.push([before, ...chain]);
        }
        if (chains.length - peerings.length > MAX_ADD_PATH_CHAINS) {
            const message = `Additional paths give more than ${MAX_ADD_PATH_CHAINS} ways for a route to travel.`;
            throw new _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .d([{ ...first.session.location, message }]);
        }
    }
    if (chains.length === peerings.length)
        return chains;
    const places = new Map(peerings.map((peering, place) => [peering, place]));
    return chains.sort((a, b) => (places.get(lastOf(a)) ?? 0) - (places.get(lastOf(b)) ?? 0));
}
function wire(network, directory) {
    const nodes = network.routers.map(({ name }) => name);
    const nodeOf = new Map(nodes.map((name, node) => [name, node]));
    const receiverOf = (chain) => nodeOf.get(lastOf(chain).receiver.name);
    const everyChain = allChains(inTieOrder(network.sessions.map((session) => directory.peering(session))));
    const chains = everyChain.filter(([first]) => (0,_bgp_peering_js__WEBPACK_IMPORTED_MODULE_0__/* .isRouter */ .Ev)(first.sender));
    const edges = chains.map((chain) => ({
        from: nodeOf.get(chain[0].sender.name),
        to: receiverOf(chain),
    }));
    const feeds = nodes.map(() => []);
    for (const chain of everyChain) {
        const [{ sender, session }] = chain;
        if (!(0,_bgp_peering_js__WEBPACK_IMPORTED_MODULE_0__/* .isRouter */ .Ev)(sender) || session.defaultRoutes?.length || session.addPaths)
            feeds[receiverOf(chain)]?.push(chain);
    }
    return { graph: (0,_problem_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .graphOf */ .c)(nodes, edges), nodeOf, chains, feeds };
}


/***/ }),

/***/ 8660:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PD: () => (/* binding */ NO_EXPORT),
/* harmony export */   _s: () => (/* binding */ NO_ADVERTISE),
/* harmony export */   jW: () => (/* binding */ NO_EXPORT_SUBCONFED),
/* harmony export */   v4: () => (/* binding */ formatCommunity)
/* harmony export */ });
const NO_EXPORT = 0xffffff01;
const NO_ADVERTISE = 0xffffff02;
const NO_EXPORT_SUBCONFED = 0xffffff03;
function formatCommunity(community) {
    return `${community >>> 16}:${community & 0xffff}`;
}


/***/ }),

/***/ 5598:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A1: () => (/* binding */ parsePrefix),
/* harmony export */   Ju: () => (/* binding */ parseCommunity),
/* harmony export */   RC: () => (/* binding */ parseRange),
/* harmony export */   Rl: () => (/* binding */ MAX_UINT32),
/* harmony export */   oA: () => (/* binding */ parseWholeNumber),
/* harmony export */   uL: () => (/* binding */ parseAsn)
/* harmony export */ });
/* harmony import */ var _community_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8660);
/* harmony import */ var _prefix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4537);


const MAX_UINT32 = 0xffffffff;
const WELL_KNOWN_COMMUNITIES = new Map([
    ['no-export', _community_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_EXPORT */ .PD],
    ['no-advertise', _community_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ADVERTISE */ ._s],
    ['no-export-subconfed', _community_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_EXPORT_SUBCONFED */ .jW],
    ['local-as', _community_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_EXPORT_SUBCONFED */ .jW],
    ['no-peer', 0xffffff04],
    ['graceful-shutdown', 0xffff0000],
    ['blackhole', 0xffff029a],
]);
function parsePrefix(text) {
    const [addressText = '', lengthText, ...rest] = text.trim().split('/');
    const parsed = (0,_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .parseAddress */ .or)(addressText);
    if (!parsed || rest.length > 0) {
        const hint = /(^|\.)0\d/.test(addressText) ? ' Leading zeros are ambiguous: remove them.' : '';
        return { problem: `"${text}" is not a prefix such as 10.0.0.0/24 or 2001:db8::/32.${hint}` };
    }
    const bits = (0,_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .addressBits */ .Dm)(parsed.family);
    if (lengthText === undefined) {
        return { problem: `"${text}" has no prefix length. For one address, write ${addressText}/${bits}.` };
    }
    if (/\s[gl]e\s/i.test(lengthText))
        return { problem: `A range cannot stand here: "${text}" must be one prefix.` };
    if (!/^\d{1,3}$/.test(lengthText) || Number(lengthText) > bits) {
        return { problem: `The prefix length in "${text}" must be a number from 0 to ${bits}.` };
    }
    const prefix = (0,_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .prefixOf */ .MT)(parsed.family, parsed.address, Number(lengthText));
    if (prefix.address !== parsed.address) {
        return { problem: `"${text}" has host bits set. Did you mean "${prefix.text}"?` };
    }
    return { value: prefix };
}
/** A prefix with optional `ge` and `le` bounds, as in a prefix-list. */
function parseRange(text) {
    const [prefixText = '', ...words] = text.trim().split(/\s+/);
    const prefix = parsePrefix(prefixText);
    if ('problem' in prefix)
        return prefix;
    const bounds = new Map();
    for (let i = 0; i < words.length; i += 2) {
        const keyword = words[i]?.toLowerCase();
        const length = words[i + 1] ?? '';
        if ((keyword !== 'ge' && keyword !== 'le') || bounds.has(keyword) || !/^\d{1,3}$/.test(length)) {
            return { problem: `"${text}" is not a prefix range such as 10.0.0.0/8 ge 16 le 24.` };
        }
        bounds.set(keyword, Number(length));
    }
    const base = prefix.value;
    const bits = (0,_prefix_js__WEBPACK_IMPORTED_MODULE_0__/* .addressBits */ .Dm)(base.family);
    const min = bounds.get('ge') ?? base.length;
    const max = bounds.get('le') ?? (bounds.has('ge') ? bits : base.length);
    if (min < base.length || min > max || max > bits) {
        return { problem: `The lengths in "${text}" must satisfy ${base.length} <= ge <= le <= ${bits}.` };
    }
    return { value: { base, min, max } };
}
/** Plain (65546) or asdot (1.10), as in RFC 5396. */
function parseAsn(text) {
    const parts = /^(?:AS)?(?:(\d{1,5})\.(\d{1,5})|([1-9]\d*|0))$/i.exec(text.trim());
    if (!parts)
        return { problem: `"${text}" is not an AS number such as 65001 or 1.10.` };
    const [, high, low, plain] = parts;
    const value = plain === undefined ? joinHalves(high, low) : Number(plain);
    if (value === undefined || value < 1 || value > MAX_UINT32) {
        return { problem: `AS number ${text} is out of range: 1 to ${MAX_UINT32}, or 0.1 to 65535.65535.` };
    }
    return { value };
}
/** `65000:1` or a well-known name. */
function parseCommunity(text) {
    const wellKnown = WELL_KNOWN_COMMUNITIES.get(text.trim().toLowerCase().replaceAll('_', '-'));
    if (wellKnown !== undefined)
        return { value: wellKnown };
    const parts = /^(\d+):(\d+)(:\d+)?$/.exec(text.trim());
    if (!parts)
        return { problem: `"${text}" is not a community such as 65000:1 or no-export.` };
    if (parts[3])
        return { problem: `"${text}" is a large community; only standard ones are modelled.` };
    const value = joinHalves(parts[1], parts[2]);
    return value === undefined
        ? { problem: `Each half of the community "${text}" must be at most 65535.` }
        : { value };
}
function parseWholeNumber(text, max) {
    if (/^0\d+$/.test(text))
        return { problem: `"${text}" could be octal or decimal. Remove the leading zero.` };
    if (/^\d+$/.test(text) && Number(text) <= max)
        return { value: Number(text) };
    return { problem: `Expected a whole number from 0 to ${max}, but found "${text}".` };
}
function joinHalves(high, low) {
    return Number(high) <= 0xffff && Number(low) <= 0xffff ? Number(high) * 0x10000 + Number(low) : undefined;
}


/***/ }),

/***/ 4537:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dm: () => (/* binding */ addressBits),
/* harmony export */   Lu: () => (/* binding */ formatRange),
/* harmony export */   M0: () => (/* binding */ formatAddress),
/* harmony export */   MT: () => (/* binding */ prefixOf),
/* harmony export */   W6: () => (/* binding */ comparePrefixes),
/* harmony export */   d2: () => (/* binding */ isSinglePrefix),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   pV: () => (/* binding */ exactly),
/* harmony export */   r4: () => (/* binding */ inRange)
/* harmony export */ });
/* harmony import */ var ipaddr_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4724);

function addressBits(family) {
    return family === 4 ? 32 : 128;
}
function formatAddress(family, address) {
    const count = addressBits(family) / 8;
    const bytes = Array.from({ length: count }, (_, i) => Number((address >> BigInt(8 * (count - 1 - i))) & 255n));
    return ipaddr_js__WEBPACK_IMPORTED_MODULE_0__.fromByteArray(bytes).toString();
}
/** Takes only four-part decimal IPv4: `10.1` and `010.0.0.1` mean different things to different tools. */
function parseAddress(text) {
    const family = text.includes(':') ? 6 : 4;
    const valid = family === 4 ? ipaddr_js__WEBPACK_IMPORTED_MODULE_0__.IPv4.isValidFourPartDecimal(text) : ipaddr_js__WEBPACK_IMPORTED_MODULE_0__.IPv6.isValid(text);
    if (!valid || text.includes('%'))
        return undefined;
    const bytes = ipaddr_js__WEBPACK_IMPORTED_MODULE_0__.parse(text).toByteArray();
    return { family, address: bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n) };
}
/** The prefix of that length which holds the address. */
function prefixOf(family, address, length) {
    const hostBits = BigInt(addressBits(family) - length);
    const network = (address >> hostBits) << hostBits;
    return { family, address: network, length, text: `${formatAddress(family, network)}/${length}` };
}
function covers(outer, inner) {
    if (outer.family !== inner.family || outer.length > inner.length)
        return false;
    return (outer.address ^ inner.address) >> BigInt(addressBits(outer.family) - outer.length) === 0n;
}
function inRange(range, prefix) {
    return prefix.length >= range.min && prefix.length <= range.max && covers(range.base, prefix);
}
function exactly(prefix) {
    return { base: prefix, min: prefix.length, max: prefix.length };
}
function isSinglePrefix(range) {
    return range.max === range.base.length;
}
function formatRange({ base, min, max }) {
    const ge = min > base.length ? ` ge ${min}` : '';
    const impliedMax = ge ? addressBits(base.family) : base.length;
    return `${base.text}${ge}${max === impliedMax ? '' : ` le ${max}`}`;
}
function comparePrefixes(a, b) {
    return (a.family - b.family || (a.address < b.address ? -1 : a.address > b.address ? 1 : a.length - b.length));
}


/***/ }),

/***/ 5396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Elements),
/* harmony export */   t: () => (/* binding */ resolveElement)
/* harmony export */ });
/* harmony import */ var _bgp_network_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9653);
/* harmony import */ var _input_name_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4887);


/** Between the ends of a link. Only `~` cannot be part of a name, so the others may be ambiguous. */
const SEPARATORS = ['~', '--', ':', '-'];
const indexes = new WeakMap();
/** A router's name, or a link in its canonical spelling. */
function resolveElement(text, network) {
    const elements = indexes.get(network) ?? new Elements(network);
    indexes.set(network, elements);
    return elements.resolve(text.trim());
}
/** The things that can be down: devices and links. */
class Elements {
    devices;
    ends;
    links;
    adjacency;
    constructor({ routers, otherDevices, externals, links }) {
        this.devices = new _input_name_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NameIndex */ .SJ([...routers.map(({ name }) => name), ...otherDevices]);
        this.ends = new _input_name_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .NameIndex */ .SJ([...this.devices.names, ...externals.map(({ name }) => name)]);
        this.links = new Set(links);
    }
    resolve(text) {
        if (this.devices.has(text) || this.links.has(text))
            return { value: text };
        if (/[*?]/.test(text))
            return { problem: `"${text}" must be one router or link: it cannot be a pattern.` };
        if (this.ends.has(text)) {
            return {
                problem: `"${text}" is outside the network. Name one of its links, such as "${text}~ROUTER".`,
            };
        }
        const readings = splits(text);
        const found = [...new Set(readings.map(([a, b]) => (0,_bgp_network_js__WEBPACK_IMPORTED_MODULE_1__/* .linkName */ .K)(a, b)))].filter((link) => this.links.has(link));
        if (found.length > 1)
            return { problem: ambiguous(text, found) };
        if (found[0] !== undefined)
            return { value: found[0] };
        const pair = readings.find((ends) => text.includes('~') || ends.every((end) => this.ends.has(end)));
        return { problem: pair ? this.describeMissingLink(...pair) : this.devices.describeMiss(text, 'router') };
    }
    /** The links that `a~b` selects, where each end is a name or a pattern. A lone end selects all its links. */
    selectLinks(text) {
        const isName = this.ends.has(text);
        const selecting = (isName ? [] : splits(text))
            .map(([a, b]) => ({ spelling: `${a}~${b}`, links: this.between(a, b) }))
            .filter(({ links }) => links.length > 0);
        const whole = text.includes('~') ? [] : this.between(text, '*');
        if (whole.length > 0)
            selecting.push({ spelling: `${text}~*`, links: whole });
        const [first] = selecting;
        if (selecting.some(({ links }) => links.join() !== first?.links.join())) {
            return {
                problem: ambiguous(text, selecting.map(({ spelling }) => spelling)),
            };
        }
        if (first)
            return { value: first.links };
        const [a = text, b = '*'] = splits(text).find((ends) => text.includes('~') || ends.every((end) => this.ends.has(end))) ?? [];
        return { problem: this.describeMissingLink(a, b) };
    }
    between(a, b) {
        if (this.links.has((0,_bgp_network_js__WEBPACK_IMPORTED_MODULE_1__/* .linkName */ .K)(a, b)))
            return [(0,_bgp_network_js__WEBPACK_IMPORTED_MODULE_1__/* .linkName */ .K)(a, b)];
        const far = new Set(this.ends.select(b));
        const links = this.ends.select(a).flatMap((near) => this.neighbours(near)
            .filter((other) => far.has(other))
            .map((other) => (0,_bgp_network_js__WEBPACK_IMPORTED_MODULE_1__/* .linkName */ .K)(near, other)));
        return [...new Set(links)].sort();
    }
    neighbours(device) {
        if (!this.adjacency) {
            this.adjacency = new Map(this.ends.names.map((name) => [name, []]));
            for (const link of this.links) {
                const [a = '', b = ''] = link.split('~');
                this.adjacency.get(a)?.push(b);
                this.adjacency.get(b)?.push(a);
            }
        }
        return this.adjacency.get(device) ?? [];
    }
    describeMissingLink(a, b) {
        const unknown = [a, b].find((end) => this.ends.select(end).length === 0);
        return unknown === undefined
            ? `There is no link between "${a}" and "${b}".`
            : this.ends.describeMiss(unknown, 'router');
    }
}
/** Every way to read the text as two ends. */
function splits(text) {
    const readings = [];
    for (const separator of text.includes('~') ? ['~'] : SEPARATORS) {
        for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
            readings.push([text.slice(0, at).trim(), text.slice(at + separator.length).trim()]);
        }
    }
    return readings;
}
function ambiguous(text, readings) {
    return `"${text}" is ambiguous. Write ${readings.map((reading) => `"${reading}"`).join(' or ')}.`;
}


/***/ }),

/***/ 5522:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* binding */ ruleSchema),
/* harmony export */   Bd: () => (/* binding */ linkBudgetSchema),
/* harmony export */   DG: () => (/* binding */ routerSchema),
/* harmony export */   IM: () => (/* binding */ waiverSchema),
/* harmony export */   Yk: () => (/* binding */ linkSchema),
/* harmony export */   ZH: () => (/* binding */ budgetSchema),
/* harmony export */   bt: () => (/* binding */ failuresSchema),
/* harmony export */   jq: () => (/* binding */ propertySchema),
/* harmony export */   ne: () => (/* binding */ configsSchema),
/* harmony export */   pi: () => (/* binding */ externalSchema),
/* harmony export */   uT: () => (/* binding */ networkSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6416);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9963);
/* harmony import */ var _automata_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4790);
/* harmony import */ var _net_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5598);
/* harmony import */ var _net_prefix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4537);
/* harmony import */ var _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5460);
/* harmony import */ var _yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6901);
/* harmony import */ var _yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1351);







const MAX_PREPEND = 64;
const description = _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq.nullish().describe('Free text for readers.');
const routerId = (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .scalar */ .d_)('a router ID', (source) => {
    const address = (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(source);
    if (address?.family === 4)
        return { value: Number(address.address) };
    const number = (0,_net_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseWholeNumber */ .oA)(source, _net_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_UINT32 */ .Rl);
    return 'value' in number ? number : { problem: `"${source}" is not a router ID such as 10.255.0.1.` };
}, { type: ['string', 'integer'], description: 'Breaks ties: the route from the lowest ID wins.' });
const address = (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .scalar */ .d_)('an IP address', (source) => {
    const parsed = (0,_net_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAddress */ .or)(source);
    return parsed ? { value: parsed } : { problem: `"${source}" is not an IP address such as 192.0.2.1.` };
});
/** Spaces count in an expression, so it is not trimmed as other scalars are. */
const asPathExpression = _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq.transform((source, context) => {
    const compiled = (0,_automata_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .compilePattern */ .E)(source, 'as-path');
    if ('value' in compiled)
        return compiled.value;
    context.issues.push({ code: 'custom', message: compiled.problem, input: source });
    return zod__WEBPACK_IMPORTED_MODULE_6__/* .NEVER */ .tm;
});
const policyChoice = zod__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KCZ([_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU, zod__WEBPACK_IMPORTED_MODULE_7__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU)]);
const routerSchema = (0,_yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__/* .mapping */ .pq)({
    asn: _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .asn */ .dS.describe('The AS number, plain or asdot.'),
    router_id: routerId.optional(),
    originate: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .prefix */ .gJ, 0).optional().describe('The prefixes that start here.'),
    import: policyChoice
        .optional()
        .describe('A policy for received routes, or one for each neighbour pattern.'),
    export: policyChoice.optional().describe('A policy for sent routes, or one for each neighbour pattern.'),
    description,
});
const externalSchema = (0,_yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__/* .mapping */ .pq)({
    asn: _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .asn */ .dS.optional().describe('Needed unless device configurations give it.'),
    address: address.optional().describe('The neighbour address that device configurations use for it.'),
    router_id: routerId.optional(),
    announces: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .prefix */ .gJ, 0).optional().describe('Prefixes that it sends as plain routes.'),
    might_announce: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .prefixRange */ .EE, 0)
        .optional()
        .describe('For every prefix in these ranges it may send any route, or none.'),
    description,
});
const linkSchema = zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU).length(2, 'A link has two ends, such as [leaf1, spine1].');
const ruleSchema = (0,_yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__/* .mapping */ .pq)({
    match: (0,_yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__/* .mapping */ .pq)({
        prefixes: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .prefixRange */ .EE).optional().describe('Any of these, such as 10.0.0.0/8 le 24.'),
        communities: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .community */ .Aq).optional().describe('The route carries any of these.'),
        as_path: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(asPathExpression).optional().describe('A regular expression; _ is a boundary.'),
    })
        .optional()
        .describe('All of these must hold. Without it, the rule matches every route.'),
    action: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .keyword */ .Si)(['permit', 'deny']).optional().describe('The default is permit.'),
    set: (0,_yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__/* .mapping */ .pq)({
        local_pref: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .wholeNumber */ .rD)().optional(),
        med: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .wholeNumber */ .rD)().optional(),
        remove_communities: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .community */ .Aq, 0).optional().describe('Runs before add_communities.'),
        add_communities: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .community */ .Aq, 0).optional(),
        prepend: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .wholeNumber */ .rD)(MAX_PREPEND).optional().describe("Adds the sender's ASN this many more times."),
    }).optional(),
    description,
});
const budgetSchema = (0,_yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__/* .mapping */ .pq)({
    at_most: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .wholeNumber */ .rD)().describe('How many may be down at once.'),
    among: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU).optional().describe('Router names or patterns. The default is all.'),
});
const linkReference = zod__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KCZ([_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU, linkSchema]);
const linkBudgetSchema = budgetSchema.extend({
    among: zod__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KCZ([_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU, zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(linkReference).min(1, 'This list is empty, so it selects nothing.')])
        .optional()
        .describe('Links as a~b or [a, b], with names or patterns. The default is all.'),
});
const failuresSchema = (0,_yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__/* .mapping */ .pq)({
    routers: budgetSchema.optional(),
    links: linkBudgetSchema.optional(),
});
const propertySchema = (0,_yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__/* .mapping */ .pq)({
    name: _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU,
    routers: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU).optional().describe('Names or patterns. The default is all.'),
    prefixes: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .prefixRange */ .EE)
        .optional()
        .describe('The default is every prefix that a router originates.'),
    reachable: _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt.optional().describe('true: must have a route. false: must have none.'),
    max_path_length: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .wholeNumber */ .rD)().optional(),
    via_as: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .asn */ .dS).optional().describe('The path holds every one of these.'),
    avoids_as: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .asn */ .dS).optional().describe('The path holds none of these.'),
    origin_as: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .asn */ .dS).optional().describe('The route starts in one of these.'),
    has_community: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .community */ .Aq).optional().describe('The route carries every one of these.'),
    lacks_community: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .community */ .Aq).optional().describe('The route carries none of these.'),
    description,
});
const configsSchema = zod__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KCZ([
    _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq,
    (0,_yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__/* .mapping */ .pq)({ files: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq), dialect: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .keyword */ .Si)(['frr', 'eos', 'ios', 'nxos']).optional() }),
]);
const waiverSchema = zod__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KCZ([
    _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq,
    (0,_yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__/* .mapping */ .pq)({
        pattern: _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq.describe('Matches the whole line; * stands for any text.'),
        reason: _yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq.nullish(),
        files: (0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq).optional().describe('Globs. The default is every configuration.'),
    }),
]);
const networkSchema = (0,_yaml_validate_js__WEBPACK_IMPORTED_MODULE_5__/* .mapping */ .pq)({
    version: _yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__/* .version */ .rE.optional(),
    include: (0,_yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__/* .section */ .uW)((0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq, 0), 'More files with these keys, as globs relative to this file.'),
    routers: (0,_yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__/* .section */ .uW)(zod__WEBPACK_IMPORTED_MODULE_7__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), routerSchema), 'The routers, by name.'),
    externals: (0,_yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__/* .section */ .uW)(zod__WEBPACK_IMPORTED_MODULE_7__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), externalSchema), 'Neighbours outside the network, by name.'),
    links: (0,_yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__/* .section */ .uW)(zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(linkSchema), 'BGP sessions, or cables between configured devices as device:port.'),
    policies: (0,_yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__/* .section */ .uW)(zod__WEBPACK_IMPORTED_MODULE_7__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(ruleSchema)), 'Lists of rules, by name. The first rule that matches decides; if none does, the route is denied.'),
    failures: (0,_yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__/* .section */ .uW)(failuresSchema, 'The failures that every property must survive.'),
    properties: (0,_yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__/* .section */ .uW)(zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(propertySchema), 'What must be true of the best routes.'),
    configs: (0,_yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__/* .section */ .uW)((0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(configsSchema, 0), 'Device configurations, as globs relative to this file.'),
    topology: (0,_yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__/* .section */ .uW)((0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq, 0), 'A containerlab or Graphviz file with the cabling.'),
    waive: (0,_yaml_top_level_js__WEBPACK_IMPORTED_MODULE_4__/* .section */ .uW)((0,_yaml_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOrMany */ .Pl)(waiverSchema, 0), 'Unsupported configuration lines that are accepted as harmless.'),
}).meta({ title: 'routeproof network', description: 'network.yaml, or a file that it includes.' });


/***/ }),

/***/ 2352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Layout),
/* harmony export */   c: () => (/* binding */ zeroOf)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5012);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9209);
/* harmony import */ var _evaluate_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9333);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6960);
/* harmony import */ var _types_type_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6026);
/* harmony import */ var _show_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(375);






function zeroOf({ sort }) {
    return sort === 'bool' ? false : 0;
}
/** Lays the values of a type out as flat fields. Under an absent option they hold anything, until `canonical`. */
class Layout {
    keys;
    budget;
    fields = [];
    root;
    constructor(type, keys, budget) {
        this.keys = keys;
        this.budget = budget;
        this.root = this.lay(type, undefined);
    }
    get zero() {
        return this.fields.map(zeroOf);
    }
    /** With zeros under absent options, so that equal values have equal fields. */
    canonical(fields) {
        const result = [];
        this.fields.forEach((field, index) => {
            const value = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(fields, index);
            const live = field.guard === undefined || result[field.guard];
            result.push(field.sort === 'bool' ? (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_5__/* .and */ .Uo)(live, value) : (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_5__/* .ite */ .d$)(live, value, 0));
        });
        return result;
    }
    /** The fields of one part only. */
    pack(value, shape) {
        const fields = this.fields.map(zeroOf);
        this.write(value, shape, fields);
        return fields.slice(shape.start, shape.end);
    }
    unpack(fields, shape = this.root) {
        this.budget.spend();
        const { type, start, slots } = shape;
        const parts = shape.parts.map((part) => this.unpack(fields, part));
        if (slots)
            return this.storedDict(slots, parts);
        if (type.kind === 'option') {
            const present = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(fields, start);
            return present === false ? _evaluate_value_js__WEBPACK_IMPORTED_MODULE_0__/* .NONE */ .x3 : { kind: 'option', present, item: parts[0] };
        }
        return parts.length > 0 ? { kind: 'tuple', items: parts, labels: type.labels } : (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(fields, start);
    }
    /** Constant fields in NV's syntax. */
    show(fields, shape = this.root) {
        const { type, start, parts, slots } = shape;
        if (parts.length === 0)
            return (0,_show_js__WEBPACK_IMPORTED_MODULE_3__/* .showScalar */ .MN)(type, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(fields, start));
        const absent = type.kind === 'option' && fields[start] === false;
        const texts = absent ? [] : parts.map((part) => this.show(fields, part));
        if (!slots)
            return (0,_show_js__WEBPACK_IMPORTED_MODULE_3__/* .showCompound */ .Zu)(type, texts);
        const spare = slots.hasRest ? [...slots.keys.keys()].indexOf((0,_evaluate_value_js__WEBPACK_IMPORTED_MODULE_0__/* .identity */ .D_)(slots.spare)) : -1;
        const rest = texts[spare] ?? this.show(this.zero, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(parts, 0));
        const entries = slots.slots.map(({ key, text }, i) => ({
            fixed: (0,_evaluate_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isFixed */ .zZ)((0,_evaluate_value_js__WEBPACK_IMPORTED_MODULE_0__/* .identity */ .D_)(key)),
            entry: [text, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(texts, i)],
        }));
        const symbolic = entries.filter(({ fixed }) => !fixed).reverse();
        const overridable = symbolic.some(({ entry }) => entry[1] !== rest);
        const shown = [...symbolic, ...entries.filter(({ fixed }, i) => fixed && i !== spare)].map(({ entry }) => entry);
        return (0,_show_js__WEBPACK_IMPORTED_MODULE_3__/* .showDict */ .Go)(overridable ? shown : shown.filter(([, value]) => value !== rest), rest);
    }
    lay(type, guard) {
        const start = this.fields.length;
        if (start >= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.routeFields) {
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitReached */ .aF(`This has more than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.routeFields.toLocaleString('en')} fields.`);
        }
        if (type.kind === 'option' || type.parts.length === 0) {
            this.fields.push({ sort: type.kind === 'option' || type.kind === 'bool' ? 'bool' : 'int', guard });
        }
        const slots = type.kind === 'dict' ? this.keys.slotsOf((0,_types_type_js__WEBPACK_IMPORTED_MODULE_2__/* .partOf */ .BU)(type, 0)) : undefined;
        const types = slots ? slots.slots.map(() => (0,_types_type_js__WEBPACK_IMPORTED_MODULE_2__/* .partOf */ .BU)(type, 1)) : type.parts;
        const parts = types.map((part) => this.lay(part, type.kind === 'option' ? start : guard));
        return { type, start, end: this.fields.length, parts, slots };
    }
    write(value, { type, start, parts, slots }, fields) {
        this.budget.spend();
        if (slots) {
            const dict = value;
            if (dict.keys !== slots.keys)
                for (const [name, key] of dict.keys)
                    slots.use(key, name);
            slots.slots.forEach(({ key }, i) => this.write(dict.at(key), (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(parts, i), fields));
        }
        else if (type.kind === 'option') {
            const { present, item } = value;
            fields[start] = present;
            if (present !== false)
                this.write(item, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(parts, 0), fields);
        }
        else if (parts.length === 0)
            fields[start] = value;
        else
            parts.forEach((part, i) => this.write((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(value.items, i), part, fields));
    }
    storedDict(slots, values) {
        const { budget } = this;
        const { keys, spare } = slots;
        const known = new Map([...keys.keys()].map((name, i) => [name, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(values, i)]));
        const stored = new Map([...known].filter(([name]) => (0,_evaluate_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isFixed */ .zZ)(name)));
        const lookUp = (key = spare) => {
            const name = (0,_evaluate_value_js__WEBPACK_IMPORTED_MODULE_0__/* .identity */ .D_)(key);
            let value = stored.get(name);
            if (value !== undefined)
                return value;
            slots.use(key, name);
            // A key that has no slot yet gets one in the next round; until then any value will do.
            if (!known.has(name))
                return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(values, 0);
            const own = [...keys.keys()].indexOf(name);
            value = slots.slots
                .slice(0, own)
                .reduceRight((rest, slot, i) => (0,_evaluate_value_js__WEBPACK_IMPORTED_MODULE_0__/* .choose */ .Sw)(budget, (0,_evaluate_value_js__WEBPACK_IMPORTED_MODULE_0__/* .equal */ .LC)(budget, key, slot.key), (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(values, i), rest), (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__.at)(values, own));
            stored.set(name, value);
            return value;
        };
        return { kind: 'dict', keys, spare, at: lookUp };
    }
}


/***/ }),

/***/ 1872:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nh: () => (/* binding */ nodesOf),
/* harmony export */   VH: () => (/* binding */ rewriter),
/* harmony export */   dh: () => (/* binding */ refold),
/* harmony export */   yW: () => (/* binding */ assuming)
/* harmony export */ });
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9209);
/* harmony import */ var _terms_substitute_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4857);
/* harmony import */ var _terms_term_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3507);
/* harmony import */ var _evaluate_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9333);




/** Like `rebuild`, with the same folding as the evaluator's. */
function refold(node, args) {
    const { operator } = node;
    if (operator === 'ite')
        return (0,_evaluate_value_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseTerm */ .so)(args[0], args[1], args[2]);
    if (args.length !== 2 || (operator !== 'and' && operator !== 'or'))
        return (0,_terms_substitute_js__WEBPACK_IMPORTED_MODULE_1__/* .rebuild */ .aq)(node, args);
    return (operator === 'and' ? _terms_build_js__WEBPACK_IMPORTED_MODULE_2__/* .and */ .Uo : _terms_build_js__WEBPACK_IMPORTED_MODULE_2__.or)(args[0], args[1]);
}
/** A function that replaces whole subterms, where `replace` gives a term, and folds the result. */
function rewriter(replace) {
    const results = new Map();
    const resultOf = (term) => ((0,_terms_term_js__WEBPACK_IMPORTED_MODULE_3__/* .isConstant */ .VO)(term) ? term : results.get(term));
    const isDone = (node) => {
        if (results.has(node))
            return true;
        const replacement = replace(node);
        if (replacement !== undefined)
            results.set(node, replacement);
        return replacement !== undefined;
    };
    const visit = (node) => void results.set(node, refold(node, node.args.map(resultOf)));
    return (term) => {
        if (!(0,_terms_term_js__WEBPACK_IMPORTED_MODULE_3__/* .isConstant */ .VO)(term) && !isDone(term))
            (0,_terms_substitute_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(term, isDone, visit);
        return resultOf(term);
    };
}
function assuming(fact, value) {
    return rewriter((node) => (node === fact ? value : undefined));
}
/** Every node of the terms once, arguments first. Those that `isLeaf` accepts are listed but not entered. */
function nodesOf(terms, isLeaf = () => false) {
    const nodes = new Set();
    const isDone = (node) => (isLeaf(node) ? nodes.add(node) : nodes).has(node);
    for (const term of terms)
        (0,_terms_substitute_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(term, isDone, (node) => nodes.add(node));
    return nodes;
}


/***/ }),

/***/ 375:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Go: () => (/* binding */ showDict),
/* harmony export */   MN: () => (/* binding */ showScalar),
/* harmony export */   Zu: () => (/* binding */ showCompound)
/* harmony export */ });
/* harmony import */ var _syntax_lexer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5894);

/** In NV's syntax, which has no negative literal and wraps the others. */
function showScalar(type, value) {
    if (typeof value === 'boolean')
        return String(value);
    if (type.kind === 'node')
        return `${value}n`;
    const width = type.width === _syntax_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULT_WIDTH */ .j ? '' : `u${type.width}`;
    return value < 0 ? `(0${width} -${width} ${-value}${width})` : `${value}${width}`;
}
/** An option, edge, tuple or record, from the text of its parts. `None` has none. */
function showCompound(type, parts) {
    switch (type.kind) {
        case 'option':
            return parts.map((item) => (item.startsWith('Some ') ? `Some (${item})` : `Some ${item}`))[0] ?? 'None';
        case 'edge':
            return parts.map((node) => node.slice(0, -1)).join('~');
        case 'record':
            return `{${parts.map((part, i) => `${type.labels?.[i]} = ${part}`).join('; ')}}`;
        default:
            return `(${parts.join(', ')})`;
    }
}
/** Later entries win. */
function showDict(entries, rest) {
    if (rest === 'false' && entries.every(([, value]) => value === 'true')) {
        return `{${entries.map(([key]) => key).join(', ')}}`;
    }
    return `{${[...entries, ['_', rest]].map(([key, value]) => `${key} |-> ${value}`).join('; ')}}`;
}


/***/ }),

/***/ 2356:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ Space),
/* harmony export */   RK: () => (/* binding */ FIRST),
/* harmony export */   Wn: () => (/* binding */ SEVERAL_ROUTES),
/* harmony export */   Z2: () => (/* binding */ SECOND),
/* harmony export */   Zz: () => (/* binding */ NODE_SLOTS),
/* harmony export */   gH: () => (/* binding */ NO_ROUTE),
/* harmony export */   u4: () => (/* binding */ ANY_SCENARIO)
/* harmony export */ });
/* unused harmony export Template */
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5012);
/* harmony import */ var _terms_substitute_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4857);
/* harmony import */ var _terms_term_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3507);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1872);




const ANY_SCENARIO = (term) => term;
/** The routes that a template can mention, each a slot: two arguments, and the solution at each node. */
const FIRST = 0;
const SECOND = 1;
const NODE_SLOTS = 2;
/** In place of a slot, for a term that mentions no route, or more than one. */
const NO_ROUTE = -1;
const SEVERAL_ROUTES = -2;
/** The variables that stand for routes, and the templates over them. */
class Space {
    sorts;
    routes = new Map();
    slots = new Map();
    indexes = new Map();
    templates = new Map();
    constructor(sorts) {
        this.sorts = sorts;
    }
    variables(slot) {
        let fields = this.routes.get(slot);
        if (fields)
            return fields;
        fields = this.sorts.map((sort) => (0,_terms_term_js__WEBPACK_IMPORTED_MODULE_1__/* .variable */ .bv)(sort));
        this.routes.set(slot, fields);
        fields.forEach((field, index) => this.adopt(field, slot, index));
        return fields;
    }
    /** Makes a variable stand for one field of the route in a slot. */
    adopt(field, slot, index) {
        this.slots.set(field, slot);
        this.indexes.set(field, index);
        return field;
    }
    /** Which field of its route a variable is. */
    indexOf(term) {
        return (0,_terms_term_js__WEBPACK_IMPORTED_MODULE_1__/* .isConstant */ .VO)(term) ? undefined : this.indexes.get(term);
    }
    slotOf(term) {
        if ((0,_terms_term_js__WEBPACK_IMPORTED_MODULE_1__/* .isConstant */ .VO)(term))
            return NO_ROUTE;
        const known = this.slots.get(term);
        if (known !== undefined)
            return known;
        const join = (slot, arg) => {
            const other = this.slotOf(arg);
            return other === NO_ROUTE || other === slot ? slot : slot === NO_ROUTE ? other : SEVERAL_ROUTES;
        };
        (0,_terms_substitute_js__WEBPACK_IMPORTED_MODULE_2__/* .walk */ .GG)(term, (node) => this.slots.has(node), (node) => this.slots.set(node, node.args.reduce(join, NO_ROUTE)));
        return this.slotOf(term);
    }
    /** The one template with these outputs, so that edges and nodes with the same meaning share it. */
    template(outputs) {
        const key = outputs.map((term) => ((0,_terms_term_js__WEBPACK_IMPORTED_MODULE_1__/* .isConstant */ .VO)(term) ? term : `#${term.id}`)).join();
        let template = this.templates.get(key);
        if (!template)
            this.templates.set(key, (template = new Template(this, outputs, this.templates.size)));
        return template;
    }
}
/** An NV function, evaluated once on unknown routes. Applying it is substitution, for simulator and solver alike. */
class Template {
    space;
    outputs;
    id;
    compiled;
    constructor(space, outputs, id) {
        this.space = space;
        this.outputs = outputs;
        this.id = id;
    }
    /** Its largest subterms that mention symbolic values and no route. */
    get scenarioTerms() {
        return this.code.scenarioInputs.map(({ term }) => term);
    }
    /** The nodes whose solution it reads. */
    get nodesRead() {
        const slots = new Set(this.code.routeInputs.map(({ slot }) => slot));
        return [...slots].filter((slot) => slot >= NODE_SLOTS).map((slot) => slot - NODE_SLOTS);
    }
    apply(valuation, first = [], second = [], routeAt) {
        const { registers: constants, routeInputs, scenarioInputs, steps, results } = this.code;
        const registers = constants.slice();
        const read = (register) => registers[register];
        for (const { register, slot, index } of routeInputs) {
            const route = slot === FIRST ? first : slot === SECOND ? second : routeAt?.(slot - NODE_SLOTS);
            registers[register] = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__.at)(route ?? [], index);
        }
        for (const { register, term } of scenarioInputs)
            registers[register] = valuation(term);
        for (const { register, node, operands } of steps)
            registers[register] = (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_0__/* .refold */ .dh)(node, operands.map(read));
        return results.map(read);
    }
    get code() {
        return (this.compiled ??= this.compile());
    }
    compile() {
        const { space } = this;
        const registers = [];
        const positions = new Map();
        const registerOf = (term) => {
            if (!positions.has(term))
                positions.set(term, registers.push(term) - 1);
            return positions.get(term);
        };
        const routeInputs = [];
        const scenarioInputs = [];
        const steps = [];
        for (const node of (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOf */ .Nh)(this.outputs, (part) => space.slotOf(part) === NO_ROUTE)) {
            const [register, slot, index] = [registerOf(node), space.slotOf(node), space.indexOf(node)];
            if (slot === NO_ROUTE)
                scenarioInputs.push({ register, term: node });
            else if (index !== undefined)
                routeInputs.push({ register, slot, index });
            else
                steps.push({ register, node, operands: node.args.map(registerOf) });
        }
        return { registers, routeInputs, scenarioInputs, steps, results: this.outputs.map(registerOf) };
    }
}


/***/ }),

/***/ 5802:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   c_: () => (/* binding */ tableOf)
/* harmony export */ });
/* unused harmony export ArmTable */
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5012);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9209);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9333);



/** When the pattern matches the value. What it binds is added to `bindings`. */
function matches(pattern, value, bindings) {
    switch (pattern.kind) {
        case 'any':
            return true;
        case 'name':
            bindings.push([pattern.name, value]);
            return true;
        case 'bool':
        case 'int':
        case 'node':
            return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_1__.eq)(value, pattern.value);
        case 'none':
            return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_1__/* .not */ .AU)(value.present);
        case 'some': {
            const { present, item } = value;
            return present !== false && (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_1__/* .and */ .Uo)(present, matches(pattern.item, item, bindings));
        }
        case 'edge':
        case 'tuple':
            return pattern.items.reduce((rest, item, i) => rest !== false && (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_1__/* .and */ .Uo)(rest, matches(item, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__.at)(value.items, i), bindings)), true);
        case 'record': {
            const { items, labels = [] } = value;
            return [...pattern.fields].reduce((rest, [label, item]) => (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_1__/* .and */ .Uo)(rest, matches(item, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__.at)(items, labels.indexOf(label)), bindings)), true);
        }
    }
}
/** The `identity` of the one number, or tuple of numbers, that the pattern matches. */
function literalOf(pattern) {
    if (pattern.kind === 'int' || pattern.kind === 'node')
        return String(pattern.value);
    if (pattern.kind !== 'edge' && pattern.kind !== 'tuple')
        return undefined;
    const items = pattern.items.map(literalOf);
    return items.includes(undefined) ? undefined : `(${items.join()})`;
}
function isNumeric(value) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isTerm */ .D0)(value) ? typeof value === 'number' : value.kind === 'tuple' && value.items.every(isNumeric);
}
/** The cases of a `match`, indexed so that finding the one for an edge takes constant time. */
class ArmTable {
    cases = [];
    byLiteral = new Map();
    general = [];
    constructor(arms) {
        const bodies = new Map();
        for (const arm of arms) {
            const bodyNumber = bodies.get(arm.body) ?? bodies.size;
            bodies.set(arm.body, bodyNumber);
            for (const pattern of arm.patterns) {
                const entry = { position: this.cases.length, pattern, arm, bodyNumber };
                const literal = literalOf(pattern);
                this.cases.push(entry);
                if (literal === undefined)
                    this.general.push(entry);
                else if (!this.byLiteral.has(literal))
                    this.byLiteral.set(literal, entry);
            }
        }
    }
    /** In order, all the cases that could be the first to match. */
    candidates(value) {
        if (this.byLiteral.size === 0 || !isNumeric(value))
            return this.cases;
        const hit = this.byLiteral.get((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .identity */ .D_)(value));
        return hit ? [...this.general.filter(({ position }) => position < hit.position), hit] : this.general;
    }
    /** The case that a constant takes. */
    select(value) {
        for (const chosen of this.candidates(value)) {
            const bindings = [];
            if (matches(chosen.pattern, value, bindings) === true)
                return { chosen, bindings };
        }
        return undefined;
    }
    /** How many cases `select` may have to try. */
    get cost() {
        return this.general.length + 1;
    }
}
const tables = new WeakMap();
function tableOf(arms) {
    let table = tables.get(arms);
    if (!table)
        tables.set(arms, (table = new ArmTable(arms)));
    return table;
}


/***/ }),

/***/ 9333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D0: () => (/* binding */ isTerm),
/* harmony export */   D_: () => (/* binding */ identity),
/* harmony export */   LC: () => (/* binding */ equal),
/* harmony export */   PV: () => (/* binding */ tuple),
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   T1: () => (/* binding */ call),
/* harmony export */   lw: () => (/* binding */ zipDicts),
/* harmony export */   s1: () => (/* binding */ zeroLike),
/* harmony export */   so: () => (/* binding */ chooseTerm),
/* harmony export */   x3: () => (/* binding */ NONE),
/* harmony export */   zZ: () => (/* binding */ isFixed)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5012);
/* harmony import */ var _terms_build_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9209);
/* harmony import */ var _terms_term_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3507);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6960);




const NONE = { kind: 'option', present: false };
function isTerm(value) {
    return typeof value !== 'object' || value instanceof _terms_term_js__WEBPACK_IMPORTED_MODULE_1__/* .Node */ .bP;
}
function tuple(items) {
    return { kind: 'tuple', items };
}
function call(callee, ...args) {
    return args.reduce((result, argument) => result.call(argument), callee);
}
/** The same for two keys that are written the same. It has a `#` if any part is not a constant. */
function identity(key) {
    if (isTerm(key))
        return (0,_terms_term_js__WEBPACK_IMPORTED_MODULE_1__/* .isConstant */ .VO)(key) ? String(key) : `#${key.id}`;
    if (key.kind === 'tuple')
        return `(${key.items.map(identity).join()})`;
    if (key.kind !== 'option')
        throw new _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LimitReached */ .aF('A set, a dictionary or a function cannot be a key.');
    return key.present === false ? 'none' : `some(${identity(key.present)},${identity(key.item)})`;
}
function isFixed(keyIdentity) {
    return !keyIdentity.includes('#');
}
/** Pairs up two dictionaries key by key, on demand. */
function zipDicts(budget, [a, b], combine) {
    const shared = a.keys === b.keys || b.keys.size === 0;
    if (!shared)
        budget.spend(a.keys.size + b.keys.size);
    const spare = a.spare ?? b.spare;
    const known = new Map();
    return {
        kind: 'dict',
        keys: shared ? a.keys : new Map([...a.keys, ...b.keys]),
        spare,
        at(asked) {
            budget.spend();
            const key = asked ?? spare;
            const name = key === undefined ? '' : identity(key);
            const value = known.get(name) ?? combine(a.at(key), b.at(key), key);
            known.set(name, value);
            return value;
        },
    };
}
/** `ite`, knowing in each branch that the condition led there. */
function chooseTerm(condition, then, otherwise) {
    if ((0,_terms_term_js__WEBPACK_IMPORTED_MODULE_1__/* .isConstant */ .VO)(condition))
        return condition ? then : otherwise;
    if (condition.operator === 'not')
        return chooseTerm(condition.args[0], otherwise, then);
    const given = (term, holds) => {
        if (term === condition)
            return holds;
        if ((0,_terms_term_js__WEBPACK_IMPORTED_MODULE_1__/* .isConstant */ .VO)(term) || term.args[0] !== condition)
            return term;
        return term.operator === 'not' ? !holds : term.operator === 'ite' ? (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__.at)(term.args, holds ? 1 : 2) : term;
    };
    return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .ite */ .d$)(condition, given(then, true), given(otherwise, false));
}
function choose(budget, condition, then, otherwise) {
    if (condition === true || then === otherwise)
        return then;
    if (condition === false)
        return otherwise;
    budget.spend();
    if (isTerm(then))
        return chooseTerm(condition, then, otherwise);
    const either = (a, b) => choose(budget, condition, a, b);
    switch (then.kind) {
        case 'option': {
            const other = otherwise;
            const present = chooseTerm(condition, then.present, other.present);
            if (present === false)
                return NONE;
            if (then.present === false)
                return { ...other, present };
            if (other.present === false)
                return { ...then, present };
            return { kind: 'option', present, item: either(then.item, other.item) };
        }
        case 'tuple':
            return { ...then, items: then.items.map((item, i) => either(item, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__.at)(otherwise.items, i))) };
        case 'dict':
            return zipDicts(budget, [then, otherwise], either);
        case 'closure':
            return { kind: 'closure', call: (argument) => either(then.call(argument), call(otherwise, argument)) };
    }
}
function zeroLike(budget, value) {
    budget.spend();
    if (isTerm(value))
        return (0,_terms_term_js__WEBPACK_IMPORTED_MODULE_1__/* .sortOf */ .ac)(value) === 'bool' ? false : 0;
    switch (value.kind) {
        case 'option':
            return NONE;
        case 'tuple':
            return { ...value, items: value.items.map((item) => zeroLike(budget, item)) };
        case 'dict':
            return zipDicts(budget, [value, value], (item) => zeroLike(budget, item));
        case 'closure':
            return value;
    }
}
function equal(budget, a, b) {
    budget.spend();
    if (isTerm(a))
        return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__.eq)(a, b);
    switch (a.kind) {
        case 'option': {
            const other = b;
            const samePresence = (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__.eq)(a.present, other.present);
            if (a.present === false || other.present === false)
                return samePresence;
            const sameItem = equal(budget, a.item, other.item);
            return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .and */ .Uo)(samePresence, (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .implies */ .M0)(other.present === true || a.present, sameItem));
        }
        case 'tuple':
            return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .all */ .Q7)(a.items.map((item, i) => equal(budget, item, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__.at)(b.items, i))));
        case 'dict': {
            const agreement = zipDicts(budget, [a, b], (left, right) => equal(budget, left, right));
            return (0,_terms_build_js__WEBPACK_IMPORTED_MODULE_3__/* .all */ .Q7)([...agreement.keys.values(), undefined].map((key) => agreement.at(key)));
        }
        case 'closure':
            throw new _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LimitReached */ .aF('Functions cannot be compared.');
    }
}


/***/ }),

/***/ 6960:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   __: () => (/* binding */ Budget),
/* harmony export */   aF: () => (/* binding */ LimitReached),
/* harmony export */   b1: () => (/* binding */ LIMITS)
/* harmony export */ });
/* harmony import */ var _terms_term_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3507);

/** All are far above what the largest known programs need. docs/nv.md states them. */
const LIMITS = {
    nesting: 400,
    includes: 1_000,
    nodes: 100_000,
    routeFields: 20_000,
    typeSteps: 10_000_000,
    evaluationSteps: 20_000_000,
    terms: 2_000_000,
};
/** Says which limit. Whoever knows the place turns it into an `InputError`. */
class LimitReached extends Error {
}
const STEPS_BETWEEN_CHECKS = 50_000;
/** Counts steps, and the terms made meanwhile, so that no program can use up the time or the memory. */
class Budget {
    activity;
    steps;
    spent = 0;
    nextCheck = STEPS_BETWEEN_CHECKS;
    firstTerm = (0,_terms_term_js__WEBPACK_IMPORTED_MODULE_0__/* .variable */ .bv)('bool').id;
    constructor(activity, steps) {
        this.activity = activity;
        this.steps = steps;
    }
    spend(steps = 1) {
        this.spent += steps;
        if (this.spent < this.nextCheck)
            return;
        this.nextCheck = this.spent + STEPS_BETWEEN_CHECKS;
        if (this.spent > this.steps)
            this.refuse(this.steps, 'steps');
        if ((0,_terms_term_js__WEBPACK_IMPORTED_MODULE_0__/* .variable */ .bv)('bool').id - this.firstTerm > LIMITS.terms)
            this.refuse(LIMITS.terms, 'terms');
    }
    refuse(limit, unit) {
        throw new LimitReached(`${this.activity} needs more than the limit of ${limit.toLocaleString('en')} ${unit}.`);
    }
}


/***/ }),

/***/ 8210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ memoize),
/* harmony export */   R: () => (/* binding */ lazy)
/* harmony export */ });
/** Computes once for each key, which is the argument itself unless `keyOf` says otherwise. */
function memoize(compute, keyOf = (argument) => argument) {
    const results = new Map();
    return (argument) => {
        const key = keyOf(argument);
        const known = results.get(key);
        if (known !== undefined || results.has(key))
            return known;
        const result = compute(argument);
        results.set(key, result);
        return result;
    };
}
function lazy(compute) {
    const once = memoize(compute);
    return () => once(null);
}


/***/ }),

/***/ 9996:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ NvModel)
});

// EXTERNAL MODULE: ./src/problem/problem.js
var problem = __webpack_require__(5398);
// EXTERNAL MODULE: ./src/nv/memoize.js
var memoize = __webpack_require__(8210);
// EXTERNAL MODULE: ./src/support/collections.js
var collections = __webpack_require__(5012);
;// CONCATENATED MODULE: ./src/nv/problem/arrangement.js

/*
 * Equal queries are solved once, but only if they are built in the same order. Node numbers are arbitrary, so
 * these put nodes and edges in an order that two pods of a fabric have in common.
 */
function arrangedFragments({ graph, fragments, annotations }) {
    const cutEdges = graph.incoming.map((edges) => edges.filter((edge) => annotations.has(edge)).length);
    const degree = (node) => (0,collections.at)(graph.incoming, node).length;
    const byRole = (a, b) => (0,collections.at)(cutEdges, b) - (0,collections.at)(cutEdges, a) || degree(b) - degree(a) || a - b;
    return fragments.length === 1
        ? [...fragments]
        : fragments.map((fragment) => ({ ...fragment, nodes: fragment.nodes.toSorted(byRole) }));
}
/** Only for a selection whose result does not depend on the order of the offers. */
function arrangedGraph(network) {
    const { graph, annotations } = network;
    const places = new Map(arrangedFragments(network).flatMap(({ nodes }) => nodes.map((node, place) => [node, place])));
    const placeOf = (edge) => annotations.has(edge) ? -1 : (places.get((0,collections.at)(graph.edges, edge).from) ?? 0);
    return {
        ...graph,
        incoming: graph.incoming.map((edges) => edges.toSorted((a, b) => placeOf(a) - placeOf(b) || a - b)),
    };
}

// EXTERNAL MODULE: ./src/nv/evaluate/value.js
var value = __webpack_require__(9333);
// EXTERNAL MODULE: ./src/nv/syntax/source.js
var syntax_source = __webpack_require__(7923);
// EXTERNAL MODULE: ./src/nv/evaluate/arms.js
var evaluate_arms = __webpack_require__(5802);
// EXTERNAL MODULE: ./src/nv/syntax/reach.js
var reach = __webpack_require__(1795);
;// CONCATENATED MODULE: ./src/nv/problem/deciding-lines.js



function linesOf({ at: { source, offset }, end }) {
    const first = source.lineAt(offset).number;
    return Array.from({ length: source.lineAt(end).number - first + 1 }, (_, i) => ({
        file: source.file,
        line: first + i,
    }));
}
/** The lines that decide what some parts of the solutions do at a node or edge: its own arms, then the common code. */
function decidingLines(program, parts, kind) {
    const survey = (0,memoize/* lazy */.R)(() => {
        const roots = program.solutions.flatMap((solution) => parts.flatMap((name) => solution.parts.get(name) ?? []));
        const { expressions, definitions } = (0,reach/* reach */.g)(program, roots);
        const isTable = (arms) => arms.some(({ patterns }) => patterns[0]?.kind === kind);
        const tables = [...expressions].flatMap((site) => site.kind === 'match' && isTable(site.arms) ? [site.arms] : []);
        const keyOf = ({ file, line }) => `${line} ${file}`;
        const inArms = new Set(tables.flat().flatMap(linesOf).map(keyOf));
        return { tables, common: [...definitions].flatMap(linesOf).filter((line) => !inArms.has(keyOf(line))) };
    });
    return (subject) => {
        const { tables, common } = survey();
        return [
            ...tables.flatMap((arms) => (0,evaluate_arms/* tableOf */.c_)(arms).select(subject)?.chosen.arm ?? []).flatMap(linesOf),
            ...common,
        ];
    };
}

// EXTERNAL MODULE: ./src/terms/build.js
var build = __webpack_require__(9209);
// EXTERNAL MODULE: ./src/nv/compile/layout.js
var compile_layout = __webpack_require__(2352);
;// CONCATENATED MODULE: ./src/nv/problem/route.js



function routeOf(fields) {
    return { present: true, fields };
}
/** The NV value that a route stands for. */
function meaning(layout, { present, fields }) {
    if (present === true)
        return fields;
    return layout.fields.map((field, i) => field.guard === undefined ? (0,build/* ite */.d$)(present, (0,collections.at)(fields, i), (0,compile_layout/* zeroOf */.c)(field)) : (0,collections.at)(fields, i));
}
function canonical(layout, route) {
    return (route.canonical ??= layout.canonical(meaning(layout, route)));
}
function sameFields(a, b) {
    return (0,build/* all */.Q7)(a.map((field, index) => (0,build.eq)(field, (0,collections.at)(b, index))));
}
function isZero(layout, fields) {
    return sameFields(layout.canonical(fields), layout.zero) === true;
}
/**
 * One field of an unknown route. `nonNegative` rules out the states in which a ring of nodes keeps a negative
 * number alive: those are no states in NV, and with the floor no node can compute the number that it holds.
 */
function observeField(layout, observe, index, nonNegative) {
    const value = observe((0,collections.at)(layout.fields, index).sort, (route) => (0,collections.at)(canonical(layout, route), index));
    return nonNegative ? (0,build/* ite */.d$)((0,build.le)(0, value), value, 0) : value;
}

// EXTERNAL MODULE: ./src/simulate/simulate.js
var simulate = __webpack_require__(7648);
// EXTERNAL MODULE: ./src/nv/compile/show.js
var show = __webpack_require__(375);
;// CONCATENATED MODULE: ./src/nv/problem/true-routes.js





/** How many edges, over all scenarios, may be simulated from scratch for the sake of a suggestion. */
const MOST_SIMULATED = 500_000;
/** That the symbolic values are those of a concrete scenario, in NV. */
function conditionText({ symbolics }, { valueOf }, only = () => true) {
    const equations = symbolics
        .filter((_, i) => only(i))
        .map(({ name, layout, variables }) => `${name} = ${layout.show(variables.map(valueOf))}`);
    return equations.length === 1 ? (0,collections.at)(equations, 0) : `(${equations.join(' && ')})`;
}
/** The last alternative is for all other scenarios. The `if` goes as deep inside the route as it can. */
function choiceText(layout, shape, alternatives) {
    const rest = layout.show((0,collections.at)(alternatives, alternatives.length - 1).fields, shape);
    const branches = [...(0,collections/* groupBy */.$z)(alternatives, ({ fields }) => layout.show(fields, shape))].filter(([text]) => text !== rest);
    if (branches.length === 0)
        return rest;
    const { type, start, parts } = shape;
    const isPresent = type.kind === 'option' && alternatives.every(({ fields }) => fields[start] === true);
    if (isPresent || type.kind === 'tuple' || type.kind === 'record') {
        return (0,show/* showCompound */.Zu)(type, parts.map((part) => choiceText(layout, part, alternatives)));
    }
    const tests = branches.map(([text, members]) => `if ${members.flatMap((member) => member.conditions()).join(' || ')} then ${text} else `);
    return `(${tests.join('')}${rest})`;
}
/** What nodes really hold in every scenario, by simulation of the uncut network. Used only for suggestions. */
class TrueRoutes {
    network;
    problem;
    outcomes = (0,memoize/* lazy */.R)(() => this.simulateAll());
    verdicts = (0,memoize/* memoize */.B)(([node, predicate]) => this.outcomes()?.every(({ scenario, state }) => predicate.apply(scenario.valueOf, meaning(this.network.layout, state.routeAt(node)))[0] === true), ([node, predicate]) => `${node} ${predicate.id}`);
    /** Undefined if the scenarios in which the node holds each route cannot be put into words. */
    claimFor = (0,memoize/* memoize */.B)(([node, shape]) => this.describe(node, shape), ([node, shape]) => `${node} ${shape.start}`);
    constructor(network, problem) {
        this.network = network;
        this.problem = problem;
    }
    /** Whether the node's route satisfies the predicate in every scenario; undefined if that is not known. */
    satisfies(node, predicate) {
        return this.verdicts([node, predicate]);
    }
    describe(node, shape) {
        const { network } = this;
        const { layout, symbolics } = network;
        const outcomes = this.outcomes();
        if (!outcomes)
            return undefined;
        const show = (0,memoize/* memoize */.B)((route) => layout.show(meaning(layout, route), shape));
        const groups = [...(0,collections/* groupBy */.$z)(outcomes, ({ state }) => show(state.routeAt(node)))];
        const matters = symbolics.map(({ variables }) => variables.some((variable) => outcomes.some(({ scenario }) => scenario.valueOf(variable) !== (0,collections.at)(outcomes, 0).scenario.valueOf(variable))));
        // A scenario that stands for a range of values has no equation, so it must fall to the last `else`.
        const isOpen = ({ scenario: { classes } }) => symbolics.some(({ variables }, i) => matters[i] && variables.some((variable) => classes?.get(variable)?.isSingle === false));
        const open = groups.filter(([, members]) => members.some(isOpen));
        const rest = open[0] ?? groups.toSorted((a, b) => b[1].length - a[1].length)[0];
        if (!rest || open.length > 1)
            return undefined;
        const alternatives = [...groups.filter((group) => group !== rest), rest].map(([, members]) => ({
            fields: meaning(layout, members[0].state.routeAt(node)),
            conditions: () => members.map(({ scenario }) => conditionText(network, scenario, (i) => (0,collections.at)(matters, i))),
        }));
        const text = choiceText(layout, shape, alternatives);
        return (route) => `${route} = ${text}`;
    }
    simulateAll() {
        const { problem } = this;
        const scenarios = problem.scenarios.list();
        const incremental = problem.selection.kind === 'ranking';
        if (!scenarios || (!incremental && scenarios.length * problem.graph.edges.length > MOST_SIMULATED))
            return undefined;
        const outcomes = [];
        for (const scenario of scenarios) {
            const state = outcomes[0] ? (0,simulate/* resimulate */.K)(problem, scenario, outcomes[0]) : (0,simulate/* simulate */.J)(problem, scenario);
            if (!state)
                return undefined;
            outcomes.push({ scenario, state });
        }
        return outcomes;
    }
}

;// CONCATENATED MODULE: ./src/nv/problem/guarantees.js





/** The obligations that one solution's interface puts on the senders of cut edges. */
class Guarantees {
    network;
    solution;
    text;
    truth;
    shape;
    byLine = (0,memoize/* lazy */.R)(() => (0,collections/* groupBy */.$z)(this.allAnnotated(), ({ edge }) => this.lineOf(edge)));
    byArm = (0,memoize/* lazy */.R)(() => (0,collections/* groupBy */.$z)(this.network.annotations.keys(), (edge) => this.text.armOf((0,collections.at)(this.network.graph.edges, edge))));
    /** Several findings may point at one line. They all get the same replacement, which mends all of it. */
    mendsOn = (0,memoize/* memoize */.B)((line) => (this.byLine().get(line) ?? []).flatMap(({ edge, predicate }) => {
        const claim = this.truth().satisfies(edge.from, predicate) === false &&
            this.truth().claimFor([edge.from, this.shape]);
        return claim ? [{ edge, claim }] : [];
    }));
    constructor(network, solution, text, truth) {
        this.network = network;
        this.solution = solution;
        this.text = text;
        this.truth = truth;
        this.shape = (0,collections.at)(network.layout.root.parts, solution.index);
    }
    /** One for each arm of the interface that speaks of the node. */
    of(node) {
        const { graph, layout } = this.network;
        const annotated = this.annotated((0,collections.at)(graph.outgoing, node));
        const groups = (0,collections/* groupBy */.$z)(annotated, ({ edge, predicate }) => `${predicate.id} ${this.text.placeOf(edge).offset}`);
        const holds = (0,memoize/* memoize */.B)((predicate) => {
            let last;
            return (routeAt, scenario) => {
                const route = routeAt(node);
                if (last?.route !== route || last.scenario !== scenario) {
                    last = {
                        route,
                        scenario,
                        result: (0,collections.at)(predicate.apply(scenario.valueOf, meaning(layout, route)), 0),
                    };
                }
                return last.result;
            };
        });
        return [...groups.values()].map((group) => ({
            kind: 'guarantee',
            id: `interface ${this.solution.index} ${node}~${group[0].edge.to}`,
            node,
            property: null,
            holds: holds(group[0].predicate),
            explain: (routeAt, scenario) => this.explain(group, routeAt(node), scenario),
        }));
    }
    /** The lines that make the interface right in every scenario. Undefined if some fault cannot be mended so. */
    mendedLines() {
        const mended = [];
        for (const [line, annotated] of this.byLine()) {
            const wrong = annotated.filter(({ edge, predicate }) => this.truth().satisfies(edge.from, predicate) !== true);
            if (wrong.length === 0)
                continue;
            const place = this.text.placeOf(annotated[0].edge);
            const mends = this.solution.transformsFirst ? [] : this.mendsOn(line);
            const text = mends.length === wrong.length ? this.mended(place, mends) : undefined;
            if (text === undefined)
                return undefined;
            mended.push({ place, text });
        }
        return mended;
    }
    mended(place, mends) {
        if (mends.length === 0)
            return undefined;
        return this.text.mended(place, mends, (arm) => this.byArm().get(arm)?.length ?? 0);
    }
    annotated(edges) {
        const { graph, annotations } = this.network;
        return [...edges].flatMap((edge) => {
            const annotation = annotations.get(edge);
            const predicate = annotation?.predicates[this.solution.index];
            return predicate && predicate.outputs[0] !== true
                ? [{ edge: (0,collections.at)(graph.edges, edge), predicate, exact: annotation?.exact }]
                : [];
        });
    }
    allAnnotated() {
        return this.annotated(this.network.annotations.keys());
    }
    lineOf(edge) {
        return (0,syntax_source/* locate */.x5)(this.text.placeOf(edge)).line;
    }
    explain(group, route, scenario) {
        const { network, text, shape } = this;
        const { layout } = network;
        const [{ edge, exact }] = group;
        const mends = this.mends(group, layout.show(meaning(layout, route), shape), scenario);
        const place = text.placeOf(edge, mends[0]?.only !== undefined);
        const replacement = this.mended(place, mends);
        const edges = group.map((member) => `${member.edge.from}~${member.edge.to}`);
        const listed = edges.length > 3 ? `${edges.slice(0, 3).join(', ')} and ${edges.length - 3} more` : edges.join(', ');
        return {
            expected: exact ? layout.show(exact.apply(scenario.valueOf), shape) : text.textOf(edge),
            location: (0,syntax_source/* locate */.x5)(place),
            message: `holds a route that the interface does not allow on ${listed}`,
            ...(replacement === undefined ? {} : { replacement }),
        };
    }
    /** None if the line is right and the fragment was misled by another, or if it is not about the route itself. */
    mends(group, held, scenario) {
        const [{ edge, predicate }] = group;
        if (this.solution.transformsFirst || this.truth().satisfies(edge.from, predicate) === true)
            return [];
        const onLine = this.mendsOn(this.lineOf(edge));
        if (onLine.some((mend) => mend.edge === edge))
            return onLine;
        const only = this.network.symbolics.length > 0 ? conditionText(this.network, scenario) : undefined;
        return group.map((member) => ({ edge: member.edge, claim: (route) => `${route} = ${held}`, only }));
    }
}

// EXTERNAL MODULE: ./src/nv/problem/interface-text.js
var interface_text = __webpack_require__(849);
;// CONCATENATED MODULE: ./src/nv/problem/build-problem.js









function buildProblem({ program, network, interfaces, scenarios }, routing) {
    const { layout, clauses, annotations, graph } = network;
    const truth = (0,memoize/* lazy */.R)(() => new TrueRoutes(network, problem));
    const guarantees = program.solutions.map(({ parts }, index) => new Guarantees(network, { index, transformsFirst: parts.has('ltrans') }, (0,collections.at)(interfaces, index), truth));
    const edgeLines = decidingLines(program, ['trans'], 'edge');
    const clausesAt = (0,collections/* groupBy */.$z)(clauses, ({ nodes }) => (0,collections.at)(nodes, 0));
    const assumed = new WeakMap();
    const problem = {
        ...routing,
        name: null,
        scenarios: scenarios(),
        same: (a, b) => a === b || sameFields(canonical(layout, a), canonical(layout, b)),
        assumption: (edge, scenario) => {
            const exact = annotations.get(edge)?.exact;
            if (!assumed.has(scenario))
                assumed.set(scenario, (0,memoize/* memoize */.B)((template) => routeOf(template.apply(scenario.valueOf))));
            return exact && assumed.get(scenario)?.(exact);
        },
        obligations: (0,memoize/* memoize */.B)((node) => [
            ...guarantees.flatMap((ofSolution) => ofSolution.of(node)),
            ...(clausesAt.get(node) ?? []).map((clause) => property(program, network, clause)),
        ]),
        couplings: clauses.map(({ nodes }) => nodes).filter((nodes) => nodes.length > 1),
        view: (route) => {
            const texts = layout.root.parts.map((shape) => layout.show(meaning(layout, route), shape));
            return texts.length === 1
                ? (0,collections.at)(texts, 0)
                : `{${texts.map((text, i) => `${(0,collections.at)(program.solutions, i).name} = ${text}`).join('; ')}}`;
        },
        identify: (route) => layout.show(canonical(layout, route)),
        linesAt: decidingLines(program, ['init', 'merge'], 'node'),
        linesAcross: (index) => {
            const edge = graph.edges[index];
            return edge ? edgeLines((0,value/* tuple */.PV)([edge.from, edge.to])) : [];
        },
    };
    return {
        problem,
        updatedInterface: () => updatedFile(guarantees.map((ofSolution) => ofSolution.mendedLines())),
    };
}
function updatedFile(bySolution) {
    const mended = bySolution.flatMap((lines) => lines ?? []);
    const source = mended[0]?.place.source;
    if (!source || bySolution.includes(undefined) || mended.some(({ place }) => place.source !== source))
        return undefined;
    const byLine = new Map(mended.map(({ place, text }) => [(0,syntax_source/* locate */.x5)(place).line, text]));
    if (byLine.size < mended.length)
        return undefined;
    return {
        source,
        text: source.text
            .split('\n')
            .map((line, index) => byLine.get(index + 1) ?? line)
            .join('\n'),
    };
}
function property({ assertions }, { layout }, { assertion, nodes, holds }) {
    const node = (0,collections.at)(nodes, 0);
    const name = assertions.length > 1 ? `assert ${assertion + 1}` : 'assert';
    const place = (0,collections.at)(assertions, assertion).at;
    const others = nodes
        .slice(1, 4)
        .map((other) => `${other}n`)
        .join(', ') + (nodes.length > 4 ? ` and ${nodes.length - 4} more` : '');
    return {
        kind: 'property',
        id: `${name} ${nodes.join()}`,
        node,
        property: name,
        holds: (routeAt, { valueOf }) => {
            const fieldsAt = (0,memoize/* memoize */.B)((other) => meaning(layout, routeAt(other)));
            return (0,collections.at)(holds.apply(valueOf, fieldsAt(node), [], fieldsAt), 0);
        },
        explain: () => ({
            expected: (0,interface_text/* quoteLine */.t)(place),
            location: (0,syntax_source/* locate */.x5)(place),
            message: `holds a route that${others && `, with what ${others} hold${nodes.length > 2 ? '' : 's'},`} makes the assertion false`,
        }),
    };
}

// EXTERNAL MODULE: ./src/nv/compile/rewrite.js
var rewrite = __webpack_require__(1872);
// EXTERNAL MODULE: ./src/nv/compile/template.js
var compile_template = __webpack_require__(2356);
;// CONCATENATED MODULE: ./src/nv/problem/order.js




/** More than any preference that people write down; a route with more is a table of independent routes. */
const MOST_CRITERIA = 16;
const MOST_FIELDS_TRIED = 500;
const [LOW, HIGH] = [5, 6];
/** The least key is the best. It takes canonical fields. */
function keyOf(layout, order, fields) {
    return order.map(({ field, prefers }) => {
        const value = (0,collections.at)(fields, field);
        if ((0,collections.at)(layout.fields, field).sort === 'bool')
            return prefers === 'high' ? (0,build/* ite */.d$)(value, 0, 1) : (0,build/* ite */.d$)(value, 1, 0);
        return prefers === 'low' ? value : (0,build/* sub */.jb)(0, value);
    });
}
function precedes(a, b) {
    return a.reduceRight((rest, value, place) => (0,build.or)((0,build.lt)(value, (0,collections.at)(b, place)), (0,build/* and */.Uo)((0,build.eq)(value, (0,collections.at)(b, place)), rest)), false);
}
/** Finds out which fields `merge` compares, and in which order, by trying it on pairs of routes. Only a guess. */
function guessOrder({ layout }, { merge, held, offered }) {
    const varying = [...layout.fields.keys()].filter((field) => offered.varies(field));
    if (varying.length > MOST_FIELDS_TRIED)
        return undefined;
    const isGuard = new Set(layout.fields.map(({ guard }) => guard));
    const valueAt = (field, high) => (0,collections.at)(layout.fields, field).sort === 'bool' ? high : high ? HIGH : LOW;
    const route = (...changes) => {
        const fields = layout.fields.map((_, field) => valueAt(field, isGuard.has(field)));
        for (const [field, high] of changes)
            fields[field] = valueAt(field, high);
        return held.narrow(offered.narrow(fields));
    };
    const quiet = (0,rewrite/* rewriter */.VH)((node) => (node.operator === 'variable' ? (0,compile_layout/* zeroOf */.c)(node) : undefined));
    const merged = (a, b) => layout.canonical((0,collections.at)(merge, 0).apply(quiet, a, b));
    const order = varying.flatMap((field) => {
        const [low, high] = [route([field, false]), route([field, true])];
        const winner = merged(low, high)[field];
        if (winner !== merged(high, low)[field])
            return [];
        return [{ field, prefers: winner === high[field] ? 'high' : 'low' }];
    });
    if (order.length === 0 || order.length > MOST_CRITERIA)
        return undefined;
    const encloses = (outer, inner) => inner !== undefined && (inner === outer || encloses(outer, (0,collections.at)(layout.fields, inner).guard));
    /** Whether a route that is better on the first criterion beats one that is better on the second. */
    const outranks = (first, second) => {
        if (encloses(first.field, second.field) || encloses(second.field, first.field))
            return first.field < second.field;
        const [firstHigh, secondHigh] = [first.prefers === 'high', second.prefers === 'high'];
        const a = route([first.field, firstHigh], [second.field, !secondHigh]);
        const result = merged(a, route([first.field, !firstHigh], [second.field, secondHigh]));
        return result[first.field] === a[first.field] && result[second.field] === a[second.field];
    };
    const ranked = order.map((criterion) => ({
        criterion,
        wins: order.filter((other) => outranks(criterion, other)).length,
    }));
    ranked.sort((a, b) => b.wins - a.wins);
    return ranked.every(({ wins }, place) => wins === order.length - 1 - place)
        ? ranked.map(({ criterion }) => criterion)
        : undefined;
}

;// CONCATENATED MODULE: ./src/nv/problem/contest.js






/**
 * Recasts a fold of `merge` as a contest. The candidates are a node's own route, and that route merged with each
 * offer alone; so whatever `merge` keeps of the node's own route, or derives, is in every candidate.
 */
class Contest {
    network;
    reduced;
    order;
    /** Any offer that `trans` can make, in the variables of the second argument. */
    offer;
    station = (0,memoize/* memoize */.B)(([init, merge]) => ({
        init,
        merge,
        candidate: this.candidate(init, merge),
    }), ([init, merge]) => `${init.id} ${merge.id}`);
    constructor(network, reduced, order) {
        this.network = network;
        this.reduced = reduced;
        this.order = order;
        this.offer = this.anyOffer(network.space.variables(compile_template/* SECOND */.Z2));
    }
    anyOffer(variables) {
        return this.reduced.held.narrow(this.reduced.offered.narrow(variables));
    }
    key(fields) {
        const { layout } = this.network;
        return keyOf(layout, this.order, layout.canonical(fields));
    }
    candidate(init, merge) {
        const merged = merge.apply(compile_template/* ANY_SCENARIO */.u4, init.outputs, this.offer);
        const beats = precedes(this.key(merged), this.key(init.outputs));
        const lead = (0,collections.at)(this.offer, (0,collections.at)(this.order, 0).field);
        if (typeof lead !== 'object' || lead.sort !== 'bool')
            return this.network.space.template([...merged, beats]);
        // The first criterion is as a rule whether there is a route at all. Taking its two cases apart folds the rest.
        const [given, lacking] = [(0,rewrite/* assuming */.yW)(lead, true), (0,rewrite/* assuming */.yW)(lead, false)];
        const fields = lacking(beats) === false ? merged.map(given) : merged;
        return this.network.space.template([...fields, (0,build/* ite */.d$)(lead, given(beats), lacking(beats))]);
    }
}

// EXTERNAL MODULE: ./src/nv/problem/digests.js
var problem_digests = __webpack_require__(9103);
;// CONCATENATED MODULE: ./src/nv/problem/fingerprint.js


/** Fingerprints from the terms that the program evaluates to, and not from its text. */
function fingerprinter(network, digests) {
    const { graph, annotations, init, merge, trans, requirements, clauses } = network;
    const { ofTemplate } = digests;
    const shared = (0,problem_digests/* digest */.b)([digests.layouts, requirements.map(({ holds }) => digests.ofTerms([holds])).sort()]);
    const clausesOn = (0,collections/* groupBy */.$z)(clauses.flatMap(({ nodes, holds }) => {
        const print = (0,problem_digests/* digest */.b)([nodes, ofTemplate(holds)]);
        return nodes.map((node) => ({ node, print }));
    }), ({ node }) => node);
    const ofAnnotation = (edge) => annotations.get(edge)?.predicates.map(ofTemplate);
    const ofNode = (node) => [
        node,
        [(0,collections.at)(init, node), (0,collections.at)(merge, node)].map(ofTemplate),
        (0,collections.at)(graph.incoming, node).map((edge) => [
            (0,collections.at)(graph.edges, edge).from,
            [(0,collections.at)(trans, edge), annotations.get(edge)?.recomposed].map(ofTemplate),
            ofAnnotation(edge),
        ]),
        (0,collections.at)(graph.outgoing, node)
            .filter((edge) => annotations.has(edge))
            .map((edge) => [(0,collections.at)(graph.edges, edge).to, ofAnnotation(edge)]),
        clausesOn
            .get(node)
            ?.map(({ print }) => print)
            .sort(),
    ];
    return ({ nodes }) => (0,problem_digests/* digest */.b)([shared, nodes.map(ofNode)]);
}

// EXTERNAL MODULE: ./src/terms/term.js
var terms_term = __webpack_require__(3507);
;// CONCATENATED MODULE: ./src/nv/problem/invariant.js






const VARIES = Symbol('varies');
/** For each field, the one constant that it has wherever the options around it are present, if there is one. */
class Constants {
    layout;
    /** Undefined for a field that has not been seen under a present option. */
    values = [];
    constructor(layout) {
        this.layout = layout;
    }
    /** Makes room for these routes. True if anything changed. */
    admit(fields) {
        const live = [];
        let changed = false;
        this.layout.fields.forEach(({ guard }, index) => {
            live[index] = guard === undefined || (live[guard] === true && fields[guard] !== false);
            const [old, term] = [this.values[index], (0,collections.at)(fields, index)];
            if (!live[index] || old === term || old === VARIES)
                return;
            this.values[index] = old === undefined && (0,terms_term/* isConstant */.VO)(term) ? term : VARIES;
            changed = true;
        });
        return changed;
    }
    varies(index) {
        return this.values[index] === VARIES;
    }
    /** The fields, with each that is known replaced by its constant. */
    narrow(fields) {
        return this.layout.fields.map((field, index) => {
            const value = this.values[index];
            return value === VARIES ? (0,collections.at)(fields, index) : (value ?? (0,compile_layout/* zeroOf */.c)(field));
        });
    }
}
/** Finds the constant fields by induction: assume them of the inputs, and widen until the outputs agree. */
function reduce(network) {
    const { layout, space } = network;
    const assumed = new Set([...network.annotations.values()].flatMap(({ exact }) => exact ?? []));
    const [inits, merges, transfers] = [new Set(network.init), new Set(network.merge), new Set(network.trans)];
    const held = new Constants(layout);
    const solution = (node) => held.narrow(space.variables(compile_template/* NODE_SLOTS */.Zz + node));
    const outputsOf = (template, offers) => template.apply(compile_template/* ANY_SCENARIO */.u4, held.narrow(space.variables(compile_template/* FIRST */.RK)), offers.narrow(space.variables(compile_template/* SECOND */.Z2)), solution);
    for (const { outputs } of [...inits, ...assumed])
        held.admit(outputs);
    for (let changed = true; changed;) {
        changed = false;
        for (const template of [...transfers, ...merges])
            changed = held.admit(outputsOf(template, held)) || changed;
    }
    const offered = new Constants(layout);
    const transferred = (0,memoize/* memoize */.B)((template) => space.template(held.narrow(outputsOf(template, held))));
    for (const template of transfers)
        offered.admit(transferred(template).outputs);
    const offer = held.narrow(offered.narrow(space.variables(compile_template/* SECOND */.Z2)));
    const narrowed = (0,memoize/* memoize */.B)((template) => space.template(held.narrow(template.apply(compile_template/* ANY_SCENARIO */.u4, held.narrow(space.variables(compile_template/* FIRST */.RK)), offer, solution))));
    const algebra = {
        init: network.init.map(narrowed),
        merge: network.merge.map(narrowed),
        trans: network.trans.map(transferred),
    };
    const templates = new Set([...algebra.init, ...algebra.merge, ...algebra.trans, ...assumed]);
    return { ...algebra, held, offered, nonNegative: nonNegativeFields(network, [...templates]) };
}
function nonNegativeFields({ layout, space }, templates) {
    const fields = new Set(layout.fields.flatMap(({ sort }, index) => (sort === 'int' ? [index] : [])));
    const nodes = [...(0,rewrite/* nodesOf */.Nh)(templates.flatMap(({ outputs }) => outputs))].filter(({ sort }) => sort === 'int');
    for (let before = -1; before !== fields.size;) {
        before = fields.size;
        const doubtful = new Set();
        const isDoubtful = (term) => ((0,terms_term/* isConstant */.VO)(term) ? Number(term) < 0 : doubtful.has(term));
        for (const node of nodes) {
            const index = space.indexOf(node);
            if (index === undefined ? node.operator === 'sub' || node.args.some(isDoubtful) : !fields.has(index))
                doubtful.add(node);
        }
        for (const index of fields)
            if (templates.some(({ outputs }) => isDoubtful((0,collections.at)(outputs, index))))
                fields.delete(index);
    }
    return fields;
}

;// CONCATENATED MODULE: ./src/nv/problem/bounds.js





/** What a field can be, as far as choices between terms show. */
function alternatives(layout, fields, field) {
    const terms = new Set([(0,collections.at)(layout.canonical(fields), field)]);
    const isChoice = (term) => !(0,terms_term/* isConstant */.VO)(term) && term.operator === 'ite';
    for (const term of terms)
        if (isChoice(term))
            for (const branch of term.args.slice(1))
                terms.add(branch);
    return [...terms].filter((term) => !isChoice(term));
}
/** The best constant that the routes put in the field. Only a guess at a bound. */
function guessBound(layout, criterion, routes) {
    const constants = new Set(routes.flatMap((fields) => alternatives(layout, fields, criterion.field)));
    const sorted = [...constants].filter((term) => typeof term === 'number').sort((a, b) => a - b);
    const best = sorted.at(criterion.prefers === 'low' ? 0 : -1);
    return best === undefined ? undefined : { ...criterion, best };
}
function respects(layout, { field, prefers, best }, fields) {
    const value = (0,collections.at)(layout.canonical(fields), field);
    return prefers === 'low' ? (0,build.le)(best, value) : (0,build.le)(value, best);
}
/**
 * What is true of any route that a node holds, as each starts from some node's own route or from an assumption.
 * Without being told, the solver has to follow every ring of nodes to see that none makes a route better.
 */
function boundsOnRoutes(network, { ownRoutes, crossings, }, { counter, bounds }) {
    if (counter === undefined)
        return () => true;
    const { graph, layout, annotations } = network;
    const floorOf = (0,memoize/* memoize */.B)((fields) => fields
        ? alternatives(layout, fields, counter).reduce((least, term) => Math.min(least, (0,terms_term/* isConstant */.VO)(term) ? Number(term) : -Infinity), Infinity)
        : Infinity);
    const floors = ownRoutes.map((own) => floorOf(own?.outputs));
    // No lemma speaks of assumptions, which may be wrong, so what an edge makes of each is worked out.
    const entering = new Set();
    const received = (0,memoize/* memoize */.B)(([crossing, assumed]) => {
        const fields = crossing.apply(compile_template/* ANY_SCENARIO */.u4, assumed.outputs);
        if (fields.pop() === false)
            return undefined;
        entering.add(fields);
        return fields;
    }, ([crossing, assumed]) => `${crossing.id} ${assumed.id}`);
    for (const [edge, { exact }] of annotations) {
        const { to } = (0,collections.at)(graph.edges, edge);
        if (exact)
            floors[to] = Math.min((0,collections.at)(floors, to), floorOf(received([(0,collections.at)(crossings, edge), exact])));
    }
    spreadFloors(network, floors);
    const kept = bounds.filter((bound) => [...entering].every((fields) => respects(layout, bound, fields) === true));
    return (node, fields) => {
        const best = (0,collections.at)(floors, node);
        const own = Number.isFinite(best) ? [{ field: counter, prefers: 'low', best }] : [];
        return best !== Infinity && (0,build/* all */.Q7)([...own, ...kept].map((bound) => respects(layout, bound, fields)));
    };
}
/** The counter grows by at least one on each edge. */
function spreadFloors({ graph }, floors) {
    const reached = [...floors.keys()].filter((node) => floors[node] !== Infinity);
    const pending = new Set(reached.sort((a, b) => (0,collections.at)(floors, a) - (0,collections.at)(floors, b) || 0));
    for (const node of pending) {
        pending.delete(node);
        for (const edge of (0,collections.at)(graph.outgoing, node)) {
            const { to } = (0,collections.at)(graph.edges, edge);
            if ((0,collections.at)(floors, to) <= (0,collections.at)(floors, node) + 1)
                continue;
            floors[to] = (0,collections.at)(floors, node) + 1;
            pending.add(to);
        }
    }
}

;// CONCATENATED MODULE: ./src/nv/problem/lemmas.js







/**
 * Taking scenarios one at a time leaves far fewer different nodes and edges. It is done up to this many edges
 * times scenarios, and for many more where the scenario decides who originates, which makes every node differ.
 */
const EDGE_SCENARIOS = { usually: 20_000, withSymbolicOrigins: 2_000_000 };
/** Undefined unless the solver proves that the contest's winner is the result of the fold, at every node. */
async function proveContest(contest, scenarios, prover) {
    const { layout } = contest.network;
    const { stations, hops } = distinctCases(contest, scenarios);
    if (!(await prover.refutes([...stations].flatMap((station) => disagreements(contest, station)))))
        return undefined;
    const steps = hops.flatMap((hop) => stepsOf(contest, hop));
    const always = (grows) => prover.refutes(steps.map((step) => (0,build/* and */.Uo)(step.taken, (0,build/* not */.AU)(grows(step)))));
    const [orderless, monotone] = await Promise.all([
        prover.refutes([...stations].map((station) => tiesDiffer(contest, station))),
        always(({ before, after }) => precedes(contest.key(before), contest.key(after))),
    ]);
    const numeric = contest.order.filter(({ field }) => (0,collections.at)(layout.fields, field).sort === 'int');
    const grows = (field, before, after) => (0,build.lt)((0,collections.at)(layout.canonical(before), field), (0,collections.at)(layout.canonical(after), field));
    const findCounter = async (test) => {
        for (const { field } of numeric.toReversed())
            if (await always((step) => test(field, step)))
                return field;
        return undefined;
    };
    const strict = await findCounter((field, { before, after }) => grows(field, before, after));
    // A node that prefers its static route sends the same whatever it hears.
    const counter = strict ??
        (await findCounter((field, { before, own, after }) => (0,build.or)(grows(field, before, after), own !== undefined && grows(field, own, after))));
    const bounds = [];
    const inits = [...stations].map(({ init }) => init.outputs);
    for (const criterion of numeric) {
        if (counter === undefined || criterion.field === counter)
            continue;
        const bound = guessBound(layout, criterion, [...inits, ...steps.map(({ after }) => after)]);
        if (!bound || !(await prover.refutes(inits.map((own) => (0,build/* not */.AU)(respects(layout, bound, own))))))
            continue;
        // Every ring has a step on which the counter does not grow, and from there the bound is handed on.
        const isKept = ({ before, after }) => (0,build.or)(respects(layout, bound, after), (0,build/* and */.Uo)((0,build/* not */.AU)(respects(layout, bound, before)), grows(counter, before, after)));
        if (await always(isKept))
            bounds.push(bound);
    }
    return { monotone, orderless, loopFree: monotone || strict !== undefined, counter, bounds };
}
function distinctCases(contest, scenarios) {
    const { init, merge, trans } = contest.reduced;
    const { graph, space } = contest.network;
    const listed = scenarios.list();
    const symbolicOrigins = init.some(({ scenarioTerms }) => scenarioTerms.length > 0);
    const few = listed &&
        listed.length * trans.length <= EDGE_SCENARIOS[symbolicOrigins ? 'withSymbolicOrigins' : 'usually'];
    const stations = new Set();
    const hops = new Map();
    for (const valuation of few ? listed.map(({ valueOf }) => valueOf) : [compile_template/* ANY_SCENARIO */.u4]) {
        const special = (0,memoize/* memoize */.B)((template) => template.scenarioTerms.length === 0
            ? template
            : space.template(template.apply(valuation, space.variables(compile_template/* FIRST */.RK), contest.offer)));
        const stationAt = init.map((own, node) => contest.station([special(own), special((0,collections.at)(merge, node))]));
        for (const station of stationAt)
            stations.add(station);
        graph.edges.forEach(({ from, to }, edge) => {
            const hop = [(0,collections.at)(stationAt, from), special((0,collections.at)(trans, edge)), (0,collections.at)(stationAt, to)];
            hops.set(`${hop[0].init.id} ${hop[0].merge.id} ${hop[1].id} ${hop[2].init.id} ${hop[2].merge.id}`, hop);
        });
    }
    return { stations, hops: [...hops.values()] };
}
function candidateFor({ candidate }, offer) {
    const fields = candidate.apply(compile_template/* ANY_SCENARIO */.u4, [], offer);
    return { beats: fields.pop(), fields };
}
/** The two cases of an induction over the fold, which holds either `init` or a candidate that beats it. */
function disagreements(contest, station) {
    const { layout, space } = contest.network;
    const [earlier, later] = [contest.anyOffer(space.variables(compile_template/* FIRST */.RK)), contest.offer];
    const [leader, challenger] = [candidateFor(station, earlier), candidateFor(station, later)];
    const differs = (held, replaced) => {
        const winner = held.map((field, index) => (0,build/* ite */.d$)(replaced, (0,collections.at)(challenger.fields, index), field));
        return (0,build/* not */.AU)(sameFields(layout.canonical(station.merge.apply(compile_template/* ANY_SCENARIO */.u4, held, later)), layout.canonical(winner)));
    };
    const overtakes = (0,build/* and */.Uo)(challenger.beats, precedes(contest.key(challenger.fields), contest.key(leader.fields)));
    return [
        differs(station.init.outputs, challenger.beats),
        (0,build/* and */.Uo)(leader.beats, differs(leader.fields, overtakes)),
    ];
}
function tiesDiffer(contest, station) {
    const { layout, space } = contest.network;
    const [a, b] = [
        candidateFor(station, contest.anyOffer(space.variables(compile_template/* FIRST */.RK))),
        candidateFor(station, contest.offer),
    ];
    const tie = sameFields(contest.key(a.fields), contest.key(b.fields));
    return (0,build/* all */.Q7)([
        a.beats,
        b.beats,
        tie,
        (0,build/* not */.AU)(sameFields(layout.canonical(a.fields), layout.canonical(b.fields))),
    ]);
}
function stepsOf(contest, [sender, trans, receiver]) {
    const own = isZero(contest.network.layout, sender.init.outputs) ? undefined : sender.init.outputs;
    const held = [{ fields: sender.init.outputs, beats: true }, candidateFor(sender, contest.offer)];
    return held.map(({ fields: before, beats }) => {
        const received = candidateFor(receiver, trans.apply(compile_template/* ANY_SCENARIO */.u4, before));
        return { taken: (0,build/* all */.Q7)([beats, received.beats]), before, own, after: received.fields };
    });
}

;// CONCATENATED MODULE: ./src/nv/problem/merging.js



function unknowns({ layout }, { held, nonNegative }) {
    return {
        observed: (observe) => {
            const fields = layout.zero.map((zero, i) => held.varies(i) ? observeField(layout, observe, i, nonNegative.has(i)) : zero);
            return routeOf(held.narrow(fields));
        },
        fields: (route) => canonical(layout, route).filter((_, index) => held.varies(index)),
    };
}
/** The program as it is written: a fold of `merge`. This is right for any program. */
function mergingRouting(network, reduced) {
    const { init, merge, trans } = reduced;
    const { observed, fields } = unknowns(network, reduced);
    return {
        graph: network.graph,
        init: (node, { valueOf }) => [routeOf((0,collections.at)(init, node).apply(valueOf))],
        transfer: (edge, route, { valueOf }) => routeOf((0,collections.at)(trans, edge).apply(valueOf, route.fields)),
        observed,
        selection: {
            kind: 'merging',
            merge: (node, best, offer, { valueOf }) => routeOf((0,collections.at)(merge, node).apply(valueOf, best.fields, offer.fields)),
            fields,
        },
    };
}
/** For each node, the nodes whose route in one solution it reads in order to compute another, if any does. */
function solutionsRead({ init, merge, trans, graph }) {
    const reading = new Set([...new Set([...init, ...merge, ...trans])].filter(({ nodesRead }) => nodesRead.length > 0));
    if (reading.size === 0)
        return undefined;
    return graph.incoming.map((edges, node) => {
        const templates = [(0,collections.at)(init, node), (0,collections.at)(merge, node), ...edges.map((edge) => (0,collections.at)(trans, edge))];
        return [...new Set(templates.flatMap((template) => (reading.has(template) ? template.nodesRead : [])))];
    });
}
/**
 * For solutions that read other solutions. Each node gets an edge from every node that it reads, itself included;
 * routes cross edges unchanged, and the node does all its work once it has heard from every sender.
 */
function gatheringRouting(network, reduced, read) {
    const { init, merge, trans } = reduced;
    const { nodes, edges, incoming } = network.graph;
    const added = read.flatMap((senders, to) => {
        const neighbours = new Set((0,collections.at)(incoming, to).map((edge) => (0,collections.at)(edges, edge).from));
        return senders.filter((from) => !neighbours.has(from)).map((from) => ({ from, to }));
    });
    const graph = (0,problem/* graphOf */.c)(nodes, [...edges, ...added]);
    const decide = (node, heard, { valueOf }) => {
        const bySender = new Map((0,collections.at)(graph.incoming, node).map((edge, i) => [(0,collections.at)(graph.edges, edge).from, (0,collections.at)(heard, i)]));
        const routeAt = (sender) => bySender.get(sender);
        const offers = (0,collections.at)(incoming, node).map((edge) => (0,collections.at)(trans, edge).apply(valueOf, routeAt((0,collections.at)(edges, edge).from), [], routeAt));
        const own = (0,collections.at)(init, node).apply(valueOf, [], [], routeAt);
        return routeOf(offers.reduce((best, offer) => (0,collections.at)(merge, node).apply(valueOf, best, offer, routeAt), own));
    };
    const { observed, fields } = unknowns(network, reduced);
    const blank = reduced.held.narrow(network.layout.zero);
    return {
        graph,
        // A simulation starts from these, so they should be near to what the node would hold on its own.
        init: (node, { valueOf }) => [routeOf((0,collections.at)(init, node).apply(valueOf, [], [], () => blank))],
        transfer: (_, route) => route,
        observed,
        selection: {
            kind: 'merging',
            merge: (node, best, offer, scenario) => {
                const heard = [...(best.heard ?? []), offer.fields];
                return heard.length < (0,collections.at)(graph.incoming, node).length
                    ? { ...best, heard }
                    : decide(node, heard, scenario);
            },
            fields,
        },
    };
}

// EXTERNAL MODULE: ./src/encode/serialize.js + 1 modules
var serialize = __webpack_require__(9412);
;// CONCATENATED MODULE: ./src/nv/problem/prover.js

/** Queries that are sent together. After a batch with a counterexample, no more are. */
const BATCH = 16;
/** Decides small lemmas about templates. */
class Prover {
    solver;
    space;
    scenarios;
    answers = new Map();
    constructor(solver, space, scenarios) {
        this.solver = solver;
        this.space = space;
        this.scenarios = scenarios;
    }
    /** Whether some routes, in some scenario that `require` allows, satisfy the formula. */
    satisfy(formula) {
        if (formula === false)
            return Promise.resolve({ status: 'unsat' });
        const writer = new serialize/* QueryWriter */.U();
        const body = writer.write(this.scenarios.symbolic.valueOf(formula));
        const mentioned = writer.variables.filter((node) => this.space.indexOf(node) === undefined);
        // A lemma that mentions no symbolic value holds or fails whatever is required of them.
        const allowed = mentioned.length > 0 || formula === true ? [writer.write(this.scenarios.allowed(mentioned))] : [];
        return this.ask(writer.finish([body, ...allowed]));
    }
    /** Whether all the formulas are shown to be unsatisfiable. */
    async refutes(formulas) {
        const distinct = [...new Set(formulas)];
        if (distinct.includes(true))
            return false;
        for (let start = 0; start < distinct.length; start += BATCH) {
            const answers = await Promise.all(distinct.slice(start, start + BATCH).map((formula) => this.satisfy(formula)));
            if (answers.some(({ status }) => status !== 'unsat'))
                return false;
        }
        return true;
    }
    ask(query) {
        const key = query.join();
        const answer = this.answers.get(key) ?? this.solver.solve(query);
        this.answers.set(key, answer);
        return answer;
    }
}

;// CONCATENATED MODULE: ./src/nv/problem/ranking.js








/** A truth that is not folded away. */
function mention(term) {
    if ((0,terms_term/* isConstant */.VO)(term))
        return true;
    return term.sort === 'int' ? (0,build.or)((0,build.le)(term, 0), (0,build.le)(0, term)) : (0,build/* some */.zN)([term, (0,build/* not */.AU)(term)]);
}
/** Selection by a key, which the solver decides far faster than a fold. The contest must have been proved. */
function rankingRouting(contest, proved) {
    const { monotone, loopFree, orderless } = proved;
    const { layout, space, graph } = contest.network;
    const { init, merge, trans, held, nonNegative } = contest.reduced;
    const stations = init.map((own, node) => contest.station([own, (0,collections.at)(merge, node)]));
    const composed = (0,memoize/* memoize */.B)(([across, { candidate }]) => space.template(candidate.apply(compile_template/* ANY_SCENARIO */.u4, [], across.apply(compile_template/* ANY_SCENARIO */.u4, held.narrow(space.variables(compile_template/* FIRST */.RK))))), ([across, { candidate }]) => `${across.id} ${candidate.id}`);
    const crossings = graph.edges.map(({ to }, edge) => composed([(0,collections.at)(trans, edge), (0,collections.at)(stations, to)]));
    // Where the zero route goes nowhere, a node that starts with it has no candidate of its own.
    const none = { present: false, fields: held.narrow(layout.zero) };
    const zeroIsInert = [...new Set(crossings)].every((crossing) => crossing.apply(compile_template/* ANY_SCENARIO */.u4, none.fields).at(-1) === false);
    const startsEmpty = (0,memoize/* memoize */.B)(({ init: own }) => zeroIsInert && isZero(layout, own.outputs));
    const ownRoutes = stations.map((station) => (startsEmpty(station) ? undefined : station.init));
    const isBounded = boundsOnRoutes(contest.network, { ownRoutes, crossings }, proved);
    function observed(observe, node) {
        const station = (0,collections.at)(stations, node);
        const empty = startsEmpty(station);
        const present = !empty || observe('bool', (route) => route.present);
        const fields = held.narrow(layout.zero).map((constant, index) => {
            const term = (0,collections.at)(station.candidate.outputs, index);
            if (!held.varies(index))
                return constant;
            if ((0,terms_term/* isConstant */.VO)(term) && (empty || term === station.init.outputs[index]))
                return term;
            return observeField(layout, observe, index, !loopFree && nonNegative.has(index));
        });
        const anchored = loopFree ? contest.order.map(({ field }) => (0,collections.at)(fields, field)) : fields;
        return { present, fields, anchor: (0,build/* all */.Q7)([isBounded(node, fields), ...anchored.map(mention)]) };
    }
    return {
        graph: orderless ? arrangedGraph(contest.network) : graph,
        init: (node, { valueOf }) => startsEmpty((0,collections.at)(stations, node)) ? [] : [routeOf((0,collections.at)(init, node).apply(valueOf))],
        transfer: (edge, route, scenario) => {
            const over = (0,collections.at)(crossings, edge);
            if (route.present === false)
                return none;
            if (route.sent?.over === over && route.sent.scenario === scenario)
                return route.sent.route;
            const fields = over.apply(scenario.valueOf, route.fields);
            const present = (0,build/* and */.Uo)(route.present, fields.pop());
            route.sent = { over, scenario, route: present === false ? none : { present, fields } };
            return route.sent.route;
        },
        observed,
        selection: {
            kind: 'ranking',
            none,
            present: ({ present, anchor = true }) => (0,build/* and */.Uo)(present, anchor),
            key: (_, route) => (route.key ??= contest.key(route.fields)),
            monotone,
            loopFree,
        },
    };
}

;// CONCATENATED MODULE: ./src/nv/problem/sanity.js






function undecided(place, reason) {
    return { location: (0,syntax_source/* locate */.x5)(place), text: (0,interface_text/* quoteLine */.t)(place), reason };
}
/** Without a scenario, everything would be provable. */
async function checkRequirements({ network, scenarios }, prover) {
    const { requirements } = network;
    const first = requirements.find(({ holds }) => holds === false) ?? requirements[0];
    const listed = first && scenarios().list();
    if (!first || listed?.length)
        return [];
    const answer = listed ? { status: 'unsat' } : await prover.satisfy(true);
    if (answer.status === 'unsat') {
        const subject = requirements.length > 1 && first.holds !== false
            ? `all ${requirements.length} "require" declarations`
            : 'this "require"';
        (0,syntax_source/* fail */.fJ)(first.at, `No symbolic values satisfy ${subject}, so there would be nothing to check.`);
    }
    return answer.status === 'sat'
        ? []
        : [undecided(first.at, `it is not known whether anything satisfies this: ${answer.reason}`)];
}
/** The cut network is the real one only if `rtrans` after `ltrans` is `trans` on every cut edge. */
async function checkDecomposition({ program, network }, prover) {
    const { layout, space, trans, graph, annotations } = network;
    const nonNegative = space.variables(compile_template/* FIRST */.RK).map((field) => field.sort === 'bool' || (0,build.le)(0, field));
    const suspects = [...annotations].filter(([edge, { recomposed }]) => recomposed !== trans[edge]);
    for (const [[edge, { recomposed }]] of (0,collections/* groupBy */.$z)(suspects, ([index, annotation]) => `${(0,collections.at)(trans, index).id} ${annotation.recomposed.id}`).values()) {
        const [whole, halves] = [layout.canonical((0,collections.at)(trans, edge).outputs), layout.canonical(recomposed.outputs)];
        for (const [index, { start, end }] of layout.root.parts.entries()) {
            const answer = await prover.satisfy((0,build/* all */.Q7)([(0,build/* not */.AU)(sameFields(whole.slice(start, end), halves.slice(start, end))), ...nonNegative]));
            if (answer.status === 'unsat')
                continue;
            const solution = (0,collections.at)(program.solutions, index);
            const place = (solution.parts.get('rtrans') ?? solution.parts.get('ltrans') ?? solution).at;
            const { from, to } = (0,collections.at)(graph.edges, edge);
            if (answer.status === 'unknown') {
                return [
                    undecided(place, `it is not known whether "ltrans" and "rtrans" compose to "trans" on ${from}~${to}: ${answer.reason}`),
                ];
            }
            (0,syntax_source/* fail */.fJ)(place, `On the cut edge ${from}~${to}, "ltrans" and then "rtrans" do not do what "trans" does. One that is left out changes nothing.`);
        }
    }
    return [];
}
function warningsOf({ program, typing, network }) {
    const warning = (place, message) => ({
        level: 'warning',
        message,
        location: (0,syntax_source/* locate */.x5)(place),
    });
    const notices = [...network.gaps].map((place) => warning(place, 'These patterns do not cover every value. One that matches none takes the last, as in NV.'));
    for (const { at: place, parts } of program.solutions) {
        const global = parts.get('global');
        const given = parts.get('interface');
        if (global)
            notices.push(warning(global.at, '"global" is not checked and not assumed. To check it, assert it.'));
        if (network.annotations.size === 0)
            continue;
        if (!given)
            notices.push(warning(place, 'This solution has no "interface", so no route that crosses the cut is constrained.'));
        else if (typing.interfaceForm === 'other') {
            notices.push(warning(given.at, 'This "interface" is not a predicate on routes, so it is not checked and not assumed.'));
        }
    }
    if (program.assertions.length === 0) {
        notices.push({
            level: 'note',
            message: 'The program asserts nothing.',
            location: (0,syntax_source/* locate */.x5)(program.solutions[0].at),
        });
    }
    return notices;
}

;// CONCATENATED MODULE: ./src/nv/problem/disturbance.js




/** Finds the nodes at which `init`, `merge` or an incoming `trans` differs between two concrete scenarios. */
function disturbance({ init, merge, trans, graph, space, }) {
    const users = new Map();
    graph.incoming.forEach((edges, node) => {
        for (const template of [(0,collections.at)(init, node), (0,collections.at)(merge, node), ...edges.map((edge) => (0,collections.at)(trans, edge))]) {
            users.set(template, (users.get(template) ?? new Set()).add(node));
        }
    });
    const solution = (node) => space.variables(compile_template/* NODE_SLOTS */.Zz + node);
    const varying = [...users].flatMap(([template, nodes]) => {
        const terms = template.scenarioTerms;
        const special = (0,memoize/* memoize */.B)((valueOf) => space.template(template.apply(valueOf, space.variables(compile_template/* FIRST */.RK), space.variables(compile_template/* SECOND */.Z2), solution)), (valueOf) => terms.map(valueOf).map(value/* identity */.D_).join());
        return terms.length > 0 ? [{ special, nodes }] : [];
    });
    return (a, b) => [
        ...new Set(varying.flatMap(({ special, nodes }) => (special(a) === special(b) ? [] : [...nodes]))),
    ];
}

;// CONCATENATED MODULE: ./src/nv/problem/value-classes.js



/** The widest range that is listed value by value for a variable that is computed with. */
const WIDEST_RANGE = 64;
/** What a program can find out about each of its symbolic variables. */
class ValueClasses {
    usages = new Map();
    mentioned = new Set();
    constructor(routing, requirement) {
        this.survey([...routing], 'routing');
        this.survey([requirement], 'require');
    }
    /** The constants that it is compared with, if it is only ever tested for equality with constants. */
    constantsOf(variable) {
        const usage = this.usages.get(variable);
        return usage?.computedIn === 'nothing' && usage.boundaries.size === 0 ? usage.equalTo : undefined;
    }
    /** The least value that the variable is not tested for. */
    otherValue(variable) {
        let value = 0;
        while (this.usages.get(variable)?.equalTo.has(value))
            value++;
        return value;
    }
    /** A partition of the variable's values, the least remarkable first. Undefined if there is none to be had. */
    classesOf(variable) {
        const uniform = (representative, isSingle) => ({
            representative,
            isSingle,
            isUniform: true,
        });
        if (!this.mentioned.has(variable))
            return [uniform(variable.sort === 'bool' ? false : 0, false)];
        const usage = this.usages.get(variable);
        if (!usage)
            return [uniform(false, true), uniform(true, true)];
        if (usage.computedIn === 'require')
            return undefined;
        if (this.constantsOf(variable)) {
            const constants = [...usage.equalTo].filter((value) => value >= 0).sort((a, b) => a - b);
            return [uniform(this.otherValue(variable), false), ...constants.map((value) => uniform(value, true))];
        }
        const starts = startsOf(usage);
        return starts.flatMap((start, i) => {
            const size = (starts[i + 1] ?? Infinity) - start;
            if (usage.computedIn === 'nothing')
                return [uniform(start, size === 1)];
            if (size > WIDEST_RANGE)
                return [{ representative: start, isSingle: false, isUniform: false }];
            return Array.from({ length: size }, (_, offset) => uniform(start + offset, true));
        });
    }
    /** Whether a value of the variable is in the class of a representative. */
    within(variable, value, representative) {
        if (!this.mentioned.has(variable))
            return true;
        const usage = this.usages.get(variable);
        if (usage?.computedIn !== 'nothing')
            return (0,build.eq)(value, representative);
        const start = representative;
        if (usage.equalTo.has(start))
            return (0,build.eq)(value, start);
        if (this.constantsOf(variable))
            return (0,build/* all */.Q7)([...usage.equalTo].map((constant) => (0,build/* not */.AU)((0,build.eq)(value, constant))));
        const end = startsOf(usage).find((other) => other > start);
        return (0,build/* and */.Uo)((0,build.le)(start, value), end === undefined || (0,build.lt)(value, end));
    }
    survey(terms, place) {
        const usageOf = (term) => {
            if ((0,terms_term/* isConstant */.VO)(term) || term.operator !== 'variable')
                return undefined;
            this.mentioned.add(term);
            if (term.sort === 'int' && !this.usages.has(term)) {
                this.usages.set(term, { equalTo: new Set(), boundaries: new Set(), computedIn: 'nothing' });
            }
            return this.usages.get(term);
        };
        for (const usage of terms.map(usageOf))
            if (usage)
                usage.computedIn = place;
        for (const { operator, args } of (0,rewrite/* nodesOf */.Nh)(terms)) {
            args.forEach((arg, side) => {
                const usage = usageOf(arg);
                const other = args[1 - side];
                if (!usage)
                    return;
                if (operator === 'eq' && typeof other === 'number')
                    usage.equalTo.add(other);
                else if (operator === 'le' && typeof other === 'number')
                    usage.boundaries.add(side === 0 ? other + 1 : other);
                else
                    usage.computedIn = place;
            });
        }
    }
}
function startsOf({ equalTo, boundaries }) {
    const starts = new Set([0, ...boundaries, ...[...equalTo].flatMap((value) => [value, value + 1])]);
    return [...starts].filter((start) => start >= 0).sort((a, b) => a - b);
}

;// CONCATENATED MODULE: ./src/nv/problem/scenarios.js








const MOST_LISTED = 2_048;
/** How many terms may be visited in the search for the scenarios that `require` allows. */
const LISTING_EFFORT = 600_000;
function concrete(values) {
    return (0,rewrite/* rewriter */.VH)((node) => (node.operator === 'variable' ? (values.get(node) ?? (0,compile_layout/* zeroOf */.c)(node)) : undefined));
}
function variablesIn(term) {
    return [...(0,rewrite/* nodesOf */.Nh)([term])].filter(({ operator }) => operator === 'variable');
}
class NvScenarios {
    network;
    /** In it, `down = 7` is a Boolean of its own, so that fragments that differ in such numbers share a query. */
    symbolic;
    list = (0,memoize/* lazy */.R)(() => this.enumerate());
    classes;
    requirement;
    variables;
    indicators = new Map();
    required = (0,memoize/* lazy */.R)(() => variablesIn(this.symbolic.valueOf(this.requirement)));
    disturbance = (0,memoize/* lazy */.R)(() => disturbance(this.network));
    constructor(network) {
        this.network = network;
        const { init, merge, trans, clauses, annotations, requirements, symbolics } = network;
        const templates = new Set([...init, ...merge, ...trans, ...clauses.map(({ holds }) => holds)]);
        for (const { predicates, exact, recomposed } of annotations.values()) {
            for (const template of [...predicates, exact ?? recomposed, recomposed])
                templates.add(template);
        }
        this.requirement = (0,build/* all */.Q7)(requirements.map(({ holds }) => holds));
        this.classes = new ValueClasses([...templates].flatMap(({ scenarioTerms }) => scenarioTerms), this.requirement);
        this.variables = symbolics.flatMap(({ variables, layout }) => layout.fields.map(({ guard }, i) => ({ variable: (0,collections.at)(variables, i), guard: variables[guard ?? -1] })));
        this.symbolic = { valueOf: (0,rewrite/* rewriter */.VH)((node) => this.indicatorFor(node)) };
    }
    allowed(mentioned) {
        const involved = [...new Set([...mentioned, ...this.required()])];
        const exclusive = (0,collections/* groupBy */.$z)(involved.filter((node) => this.indicators.has(node)), (node) => this.indicators.get(node)?.subject);
        return (0,build/* all */.Q7)([
            this.symbolic.valueOf(this.requirement),
            ...involved.filter(({ sort }) => sort === 'int').map((node) => (0,build.le)(0, node)),
            ...[...exclusive.values()].map((indicators) => (0,build/* atMost */.Tu)(1, indicators)),
        ]);
    }
    costs(mentioned) {
        return mentioned.filter(({ sort }) => sort === 'bool');
    }
    fromModel(model) {
        const values = new Map(this.variables.map(({ variable: node }) => [
            node,
            this.classes.constantsOf(node) ? this.classes.otherValue(node) : model.valueOf(node),
        ]));
        for (const [indicator, { subject, value }] of this.indicators)
            if (model.valueOf(indicator))
                values.set(subject, value);
        return { scenario: { valueOf: concrete(values) } };
    }
    within(scenario, listed) {
        const conditions = [...(listed.classes ?? [])].map(([node, { representative }]) => this.classes.within(node, node, representative));
        return scenario.valueOf((0,build/* all */.Q7)(conditions));
    }
    disturbed(a, b) {
        return this.disturbance()(a.valueOf, b.valueOf);
    }
    view({ valueOf }) {
        const shown = this.network.symbolics.map(({ name, layout, variables }) => [name, layout.show(variables.map(valueOf))]);
        return shown.length > 0 ? { down: [], symbolics: Object.fromEntries(shown) } : { down: [] };
    }
    indicatorFor({ operator, args: [subject, value] }) {
        if (operator !== 'eq' || typeof subject !== 'object' || typeof value !== 'number')
            return undefined;
        if (!this.classes.constantsOf(subject))
            return undefined;
        if (value < 0)
            return false;
        const indicator = (0,terms_term/* variable */.bv)('bool', `${subject.name} = ${value}`);
        this.indicators.set(indicator, { subject, value });
        return indicator;
    }
    /** One scenario for each combination of classes that `require` allows. */
    enumerate() {
        const { variables } = this;
        const classesOf = (0,memoize/* memoize */.B)((node) => this.classes.classesOf(node));
        const found = [];
        let effort = 0;
        const pending = [{ index: 0, requirement: this.requirement, classes: new Map() }];
        for (let next = pending.pop(); next; next = pending.pop()) {
            const { index, requirement, classes } = next;
            const entry = variables[index];
            if (!entry) {
                if (requirement === false)
                    continue;
                if ([...classes.values()].some(({ isUniform }) => !isUniform))
                    return undefined;
                const values = new Map([...classes].map(([node, { representative }]) => [node, representative]));
                if (found.push({ valueOf: concrete(values), classes }) > MOST_LISTED)
                    return undefined;
                continue;
            }
            const { variable: node, guard } = entry;
            if (guard && classes.get(guard)?.representative !== true) {
                pending.push({
                    index: index + 1,
                    requirement: (0,rewrite/* assuming */.yW)(node, (0,compile_layout/* zeroOf */.c)(node))(requirement),
                    classes,
                });
                continue;
            }
            const options = classesOf(node);
            effort += (options?.length ?? Infinity) * ((0,rewrite/* nodesOf */.Nh)([requirement]).size + classes.size + 1);
            if (!options || effort > LISTING_EFFORT)
                return undefined;
            for (const option of options.toReversed()) {
                const rest = (0,rewrite/* assuming */.yW)(node, option.representative)(requirement);
                if (rest !== false)
                    pending.push({ index: index + 1, requirement: rest, classes: new Map(classes).set(node, option) });
            }
        }
        const failures = ({ classes }) => [...(classes?.values() ?? [])].filter(({ representative }) => representative === true).length;
        return found.sort((a, b) => failures(a) - failures(b));
    }
}

;// CONCATENATED MODULE: ./src/nv/nv-model.js
















/** An evaluated program. What only a touched fragment needs is left to `prepare` and `problems`. */
class NvModel {
    program;
    typing;
    network;
    location;
    solver;
    nodes;
    graph;
    fragments;
    notices;
    unsupported = [];
    waivers = [];
    interfaces;
    digests;
    scenarios = (0,memoize/* lazy */.R)(() => new NvScenarios(this.network));
    prepare = (0,memoize/* lazy */.R)(() => this.proveLemmas());
    fingerprints = (0,memoize/* lazy */.R)(() => fingerprinter(this.network, this.digests));
    reduced = (0,memoize/* lazy */.R)(() => reduce(this.network));
    built;
    constructor(program, typing, network, location, solver) {
        this.program = program;
        this.typing = typing;
        this.network = network;
        this.location = location;
        this.solver = solver;
        this.graph = network.graph;
        this.nodes = network.graph.nodes;
        this.fragments = arrangedFragments(network);
        this.interfaces = program.solutions.map((solution) => new interface_text/* InterfaceText */.N(program, solution, typing.interfaceForm === 'optional'));
        this.digests = new problem_digests/* Digests */.o(network);
        this.notices = warningsOf(this);
    }
    get problems() {
        return [(0,problem/* opaque */.O)(this.build().problem)];
    }
    fingerprint(fragment) {
        return this.fingerprints()(fragment);
    }
    /** The one file in which the interface is wrong, with it right in every scenario; undefined if there is no such text. */
    updatedInterface() {
        return this.build().updatedInterface();
    }
    build() {
        return (this.built ??= buildProblem(this, this.folding()));
    }
    folding() {
        const reads = solutionsRead(this.network);
        return reads
            ? gatheringRouting(this.network, this.reduced(), reads)
            : mergingRouting(this.network, this.reduced());
    }
    async proveLemmas() {
        const { network } = this;
        const prover = new Prover(this.solver, network.space, this.scenarios());
        this.unsupported.push(...(await checkRequirements(this, prover)), ...(await checkDecomposition(this, prover)));
        const order = solutionsRead(network) ? undefined : guessOrder(network, this.reduced());
        const contest = order && new Contest(network, this.reduced(), order);
        const proved = contest && (await proveContest(contest, this.scenarios(), prover));
        if (contest && proved)
            this.built = buildProblem(this, rankingRouting(contest, proved));
    }
}


/***/ }),

/***/ 9103:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest),
/* harmony export */   o: () => (/* binding */ Digests)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _terms_term_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3507);
/* harmony import */ var _compile_rewrite_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1872);
/* harmony import */ var _memoize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8210);




function digest(parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('base64');
}
function outline({ type, parts, slots }) {
    return [type.kind, parts.map(outline), slots?.slots.map(({ text }) => text)];
}
/** Digests that mean the same in every revision. Variables count by position, so names play no part. */
class Digests {
    network;
    /** What the positions stand for. */
    layouts;
    ofTemplate = (0,_memoize_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .B)((template) => template && this.ofTerms(template.outputs));
    positions;
    constructor(network) {
        this.network = network;
        const { layout, symbolics } = network;
        this.layouts = digest([layout, ...symbolics.map((symbolic) => symbolic.layout)].map(({ root }) => outline(root)));
        this.positions = new Map(symbolics.flatMap(({ variables }, i) => variables.map((variable, j) => [variable, `${i}.${j}`])));
    }
    ofTerms(terms) {
        const { space } = this.network;
        const numbers = new Map();
        const refer = (term) => ((0,_terms_term_js__WEBPACK_IMPORTED_MODULE_3__/* .isConstant */ .VO)(term) ? term : `#${numbers.get(term)}`);
        const program = [...(0,_compile_rewrite_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(terms)].map((node) => {
            numbers.set(node, numbers.size);
            if (node.operator !== 'variable')
                return [node.operator, ...node.args.map(refer)];
            return this.positions.get(node) ?? `${space.slotOf(node)}:${space.indexOf(node)}`;
        });
        return digest([program, terms.map(refer)]);
    }
}


/***/ }),

/***/ 849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ InterfaceText),
/* harmony export */   t: () => (/* binding */ quoteLine)
/* harmony export */ });
/* harmony import */ var _evaluate_arms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5802);
/* harmony import */ var _evaluate_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9333);
/* harmony import */ var _syntax_ast_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6268);



const LONGEST_QUOTE = 400;
function quote(text) {
    const flat = text
        .slice(0, 10 * LONGEST_QUOTE)
        .replace(/\s+/g, ' ')
        .trim();
    return flat.length > LONGEST_QUOTE ? `${flat.slice(0, LONGEST_QUOTE)}…` : flat;
}
/** From the place to the end of its line. */
function quoteLine({ source, offset }) {
    return quote(source.text.slice(offset, source.lineAt(offset).end));
}
const edgeText = ({ from, to }) => `${from}~${to}`;
/** Where a solution's interface says what, and how to make it say something else. */
class InterfaceText {
    program;
    optional;
    at;
    outer;
    /** The function of the route, if that is a parameter and not each arm's own affair. */
    inner;
    arms;
    constructor(program, solution, optional) {
        this.program = program;
        this.optional = optional;
        let expression = solution.parts.get('interface');
        this.at = expression?.at ?? solution.at;
        while (expression?.kind === 'name') {
            const definition = program.definitions.get(expression.name);
            expression = definition?.kind === 'let' ? definition.value : undefined;
            this.at = definition?.at ?? this.at;
        }
        this.outer = expression?.kind === 'function' ? expression : undefined;
        this.inner = this.outer?.body.kind === 'function' ? this.outer.body : undefined;
        const parameters = [this.outer?.parameter, this.inner?.parameter];
        const mayHide = (pattern) => pattern.kind === 'name' ? parameters.includes(pattern.name) : (0,_syntax_ast_js__WEBPACK_IMPORTED_MODULE_2__/* .bindsNames */ .p)(pattern);
        let body = (this.inner ?? this.outer)?.body;
        if (body?.kind === 'let' && !body.bindings.some(({ pattern }) => mayHide(pattern)))
            body = body.body;
        if (body?.kind === 'match' && body.subject.kind === 'name' && body.subject.name === parameters[0])
            this.arms = body.arms;
    }
    armOf({ from, to }) {
        return this.arms && (0,_evaluate_arms_js__WEBPACK_IMPORTED_MODULE_0__/* .tableOf */ .c_)(this.arms).select((0,_evaluate_value_js__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PV)([from, to]))?.chosen.arm;
    }
    /** The place of the edge's annotation. One that holds only under a condition goes before the old body. */
    placeOf(edge, conditional = false) {
        const arm = this.armOf(edge);
        const offset = arm
            ? conditional
                ? arm.bodyStart
                : arm.at.offset
            : (this.inner ?? this.outer)?.bodyStart;
        return offset === undefined ? this.at : { source: (arm?.at ?? this.outer?.at ?? this.at).source, offset };
    }
    /** The annotation as it is written. */
    textOf(edge) {
        const arm = this.armOf(edge);
        const { source, offset } = this.placeOf(edge, true);
        return (quote(source.text.slice(offset, arm?.end ?? source.lineAt(offset).end)) || 'what the interface says');
    }
    /** The line at the place, with mends that all belong on it. `sharing` counts the cut edges that take an arm. */
    mended({ source, offset }, mends, sharing) {
        const route = this.routeName();
        if (route === undefined)
            return undefined;
        const line = source.lineAt(offset);
        const edits = [];
        for (const arm of new Set(mends.map(({ edge }) => this.armOf(edge)))) {
            const own = mends.filter(({ edge }) => this.armOf(edge) === arm);
            const edit = this.edit(arm, own, route, arm !== undefined && arm.end <= line.end && sharing(arm) === own.length);
            if (!edit)
                return undefined;
            edits.push(edit);
        }
        return edits
            .sort((a, b) => b.start - a.start)
            .reduce((text, edit) => text.slice(0, edit.start - line.start) + edit.text + text.slice(edit.end - line.start), source.text.slice(line.start, line.end));
    }
    /** Undefined if a parameter hides a symbolic value, which a claim may need to mention. */
    routeName() {
        const isSymbolic = (name = '') => this.program.definitions.get(name)?.kind === 'symbolic';
        let name = this.inner?.parameter ?? 'route';
        while (!this.inner && isSymbolic(name))
            name += '0';
        return !this.outer || name === '_' || isSymbolic(name) || isSymbolic(this.outer.parameter)
            ? undefined
            : name;
    }
    edit(arm, mends, route, whole) {
        const edgesByBody = new Map();
        for (const { edge, claim } of mends) {
            const body = this.inner
                ? claim(route)
                : `${this.optional ? 'Some ' : ''}(fun ${route} -> ${claim(route)})`;
            edgesByBody.set(body, [...(edgesByBody.get(body) ?? []), edgeText(edge)]);
        }
        const groups = [...edgesByBody];
        const only = mends[0]?.only;
        if (arm && only === undefined) {
            const binds = arm.patterns.some(_syntax_ast_js__WEBPACK_IMPORTED_MODULE_2__/* .bindsNames */ .p);
            if (whole && !binds && groups.length === 1)
                return { start: arm.bodyStart, end: arm.end, text: groups[0]?.[0] ?? '' };
            // Arms that come first take their edges away from an or-pattern or a wildcard, and leave it the others.
            const added = groups.map(([body, edges]) => `| ${edges.join(' | ')} -> ${body} `).join('');
            const { source, offset } = arm.at;
            return { start: offset, end: offset, text: source.text[offset] === '|' ? added : `${added}| ` };
        }
        const start = arm?.bodyStart ?? (this.inner ?? this.outer)?.bodyStart;
        const parameter = this.outer?.parameter;
        if (start === undefined || parameter === '_' || arm?.patterns.some(_syntax_ast_js__WEBPACK_IMPORTED_MODULE_2__/* .bindsNames */ .p))
            return undefined;
        const branches = groups.map(([body, edges]) => {
            const here = whole && groups.length === 1
                ? []
                : [`(${edges.map((edge) => `${parameter} = ${edge}`).join(' || ')})`];
            return `if ${[...here, ...(only === undefined ? [] : [only])].join(' && ')} then ${body} else`;
        });
        return { start, end: start, text: arm ? `${branches.join(' ')} ` : ` ${branches.join(' ')}` };
    }
}


/***/ }),

/***/ 6268:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ ARITIES),
/* harmony export */   p: () => (/* binding */ bindsNames)
/* harmony export */ });
const ARITIES = {
    createDict: 1,
    map: 2,
    filter: 2,
    combine: 3,
    mapIf: 3,
    mapIte: 4,
    foldNodes: 3,
    foldEdges: 3,
};
function bindsNames(pattern) {
    switch (pattern.kind) {
        case 'name':
            return true;
        case 'some':
            return bindsNames(pattern.item);
        case 'edge':
        case 'tuple':
            return pattern.items.some(bindsNames);
        case 'record':
            return [...pattern.fields.values()].some(bindsNames);
        default:
            return false;
    }
}


/***/ }),

/***/ 5894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ Lexer),
/* harmony export */   j: () => (/* binding */ DEFAULT_WIDTH)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6960);
/* harmony import */ var _ast_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6268);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7923);



const KEYWORDS = new Set([
    ...'let in if then else fun match with true false None Some union inter minus _'.split(' '),
    ...'type symbolic require assert solution include'.split(' '),
    ...Object.keys(_ast_js__WEBPACK_IMPORTED_MODULE_1__/* .ARITIES */ .g),
]);
/** Longest first. */
const SYMBOLS = '|-> -> && || <= >= | ! , ~ + - & = < > ; : ( ) [ ] { } . /'.split(' ');
const SYMBOLS_BY_START = new Map(SYMBOLS.map((first) => [first.charCodeAt(0), SYMBOLS.filter((symbol) => symbol[0] === first[0])]));
const SIZED_OPERATORS = new Set(['+', '-', '&', '<', '<=', '>', '>=']);
const COMMENT_MARK = /\(\*|\*\)/g;
const NO_BREAK_SPACE = 0xa0;
const DEFAULT_WIDTH = 32;
const isDigit = (code) => code >= 48 && code <= 57;
const isLetter = (code) => (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
const isNamePart = (code) => isLetter(code) || isDigit(code) || code === 39;
const isSpace = (code) => code === 32 || (code >= 9 && code <= 13) || code === NO_BREAK_SPACE;
/** A cursor over the tokens of one file. Its fields describe the current token. */
class Lexer {
    source;
    /** A keyword, a symbol, or one of `<name>`, `<int>`, `<node>`, `<string>` and `<end>`. */
    token = '';
    text = '';
    value = 0;
    width = DEFAULT_WIDTH;
    start = 0;
    previousEnd = 0;
    end = 0;
    depth = 0;
    constructor(source) {
        this.source = source;
        this.advance();
    }
    get place() {
        return { source: this.source, offset: this.start };
    }
    is(token) {
        return this.token === token;
    }
    accept(token) {
        if (this.token !== token)
            return false;
        this.advance();
        return true;
    }
    expect(token, description = `"${token}"`) {
        if (!this.accept(token))
            this.unexpected(description);
    }
    name() {
        const { text } = this;
        this.expect('<name>', 'a name');
        return text;
    }
    unexpected(expected) {
        if (this.is('<end>')) {
            (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)({ source: this.source, offset: this.previousEnd }, `Expected ${expected}, but the file ends here.`);
        }
        (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(this.place, `Expected ${expected}, but found "${this.source.text.slice(this.start, this.end).slice(0, 40)}".`);
    }
    /** The token after the current one. */
    peek() {
        const { start, previousEnd } = this;
        this.advance();
        const { token } = this;
        this.resumeAt(start);
        this.previousEnd = previousEnd;
        return token;
    }
    resumeAt(offset) {
        this.end = offset;
        this.advance();
    }
    nested(parse) {
        if (++this.depth > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.nesting)
            (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(this.place, `This nests deeper than the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.nesting} levels.`);
        const result = parse(this);
        this.depth--;
        return result;
    }
    advance() {
        const { text } = this.source;
        this.previousEnd = this.end;
        this.start = this.end = this.skipBlanks(this.end);
        this.width = DEFAULT_WIDTH;
        const code = text.charCodeAt(this.start);
        if (this.start >= text.length)
            this.token = '<end>';
        else if (isLetter(code))
            this.scanName();
        else if (isDigit(code))
            this.scanNumber();
        else if (text[this.start] === '"')
            this.scanString();
        else
            this.scanSymbol(code);
    }
    skipBlanks(offset) {
        const { text } = this.source;
        for (;;) {
            while (isSpace(text.charCodeAt(offset)))
                offset++;
            if (text[offset] !== '(' || text[offset + 1] !== '*')
                return offset;
            COMMENT_MARK.lastIndex = offset + 2;
            for (let open = 1; open > 0;) {
                const mark = COMMENT_MARK.exec(text);
                if (!mark)
                    (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)({ source: this.source, offset }, 'This comment is never closed with "*)".');
                open += mark[0] === '(*' ? 1 : -1;
            }
            offset = COMMENT_MARK.lastIndex;
        }
    }
    scanName() {
        const { text } = this.source;
        while (isNamePart(text.charCodeAt(this.end)))
            this.end++;
        this.text = text.slice(this.start, this.end);
        this.token = KEYWORDS.has(this.text) ? this.text : '<name>';
    }
    scanDigits() {
        const { text } = this.source;
        let value = 0;
        while (isDigit(text.charCodeAt(this.end)))
            value = value * 10 + (text.charCodeAt(this.end++) - 48);
        if (!Number.isSafeInteger(value))
            (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(this.place, 'This number is past the limit of 2^53 - 1.');
        return value;
    }
    scanWidth() {
        const { text } = this.source;
        if (text[this.end] !== 'u' || !isDigit(text.charCodeAt(this.end + 1)))
            return;
        this.end++;
        this.width = this.scanDigits();
        if (this.width < 1 || this.width > 64)
            (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(this.place, 'A width must be from 1 to 64 bits.');
    }
    acceptNodeSuffix() {
        const { text } = this.source;
        if (text[this.end] !== 'n' || isNamePart(text.charCodeAt(this.end + 1)))
            return false;
        this.end++;
        return true;
    }
    scanNumber() {
        this.value = this.scanDigits();
        this.token = this.acceptNodeSuffix() ? '<node>' : '<int>';
        if (this.token === '<int>')
            this.scanWidth();
        if (isLetter(this.source.text.charCodeAt(this.end))) {
            (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(this.place, 'A number is written as 5, 5u8 (with a width) or 5n (a node).');
        }
    }
    scanString() {
        const close = this.source.text.indexOf('"', this.start + 1);
        this.text = this.source.text.slice(this.start + 1, close);
        if (close < 0 || this.text.includes('\n'))
            (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(this.place, 'This quote is never closed.');
        this.end = close + 1;
        this.token = '<string>';
    }
    scanSymbol(code) {
        const { text } = this.source;
        const symbol = SYMBOLS_BY_START.get(code)?.find((candidate) => text.startsWith(candidate, this.start));
        if (symbol === undefined) {
            const point = text.codePointAt(this.start) ?? code;
            const hex = point.toString(16).toUpperCase().padStart(4, '0');
            (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)(this.place, `The character ${JSON.stringify(String.fromCodePoint(point))} (U+${hex}) is not part of NV.`);
        }
        this.token = symbol;
        this.end += symbol.length;
        if (!SIZED_OPERATORS.has(symbol))
            return;
        if ('<>'.includes(symbol.charAt(0)) && this.acceptNodeSuffix())
            this.width = 'node';
        else
            this.scanWidth();
    }
}


/***/ }),

/***/ 1795:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ reach)
/* harmony export */ });
function childrenOf(expression) {
    switch (expression.kind) {
        case 'bool':
        case 'int':
        case 'node':
        case 'none':
        case 'name':
        case 'edge':
            return [];
        case 'some':
        case 'not':
        case 'typed':
            return [expression.item];
        case 'tuple':
            return expression.items;
        case 'record':
            return [...(expression.base ? [expression.base] : []), ...expression.fields.values()];
        case 'field':
            return [expression.record];
        case 'get':
            return [expression.dict, expression.key];
        case 'set':
            return [expression.dict, ...expression.entries.flat()];
        case 'function':
            return [expression.body];
        case 'call':
            return [expression.callee, ...expression.args];
        case 'primitive':
            return expression.args;
        case 'let':
            return [...expression.bindings.map(({ value }) => value), expression.body];
        case 'if':
            return [...expression.branches.flat(), expression.otherwise];
        case 'match':
            return [expression.subject, ...expression.arms.map(({ body }) => body)];
        case 'operator':
            return [expression.left, expression.right];
    }
}
/** The expressions and top-level `let`s that some expressions may depend on. It goes by name, so it may find too many. */
function reach(program, roots) {
    const expressions = new Set(roots);
    const definitions = new Set();
    for (const expression of expressions) {
        for (const child of childrenOf(expression))
            expressions.add(child);
        const definition = expression.kind === 'name' ? program.definitions.get(expression.name) : undefined;
        if (definition?.kind !== 'let')
            continue;
        definitions.add(definition);
        expressions.add(definition.value);
    }
    return { expressions, definitions };
}


/***/ }),

/***/ 7923:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fJ: () => (/* binding */ fail),
/* harmony export */   kL: () => (/* binding */ Source),
/* harmony export */   oA: () => (/* binding */ withinLimits),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2238);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6960);


const LONGEST_EXCERPT = 400;
class Source {
    file;
    text;
    starts;
    constructor(file, text) {
        this.file = file;
        this.text = text;
    }
    /** The line that holds an offset: its number, and its extent without the line end. */
    lineAt(offset) {
        const starts = (this.starts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (end) => end.index + 1)]);
        let [low, high] = [0, starts.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if (starts[middle] <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return {
            number: low + 1,
            start: starts[low],
            end: (starts[low + 1] ?? this.text.length + 1) - 1,
        };
    }
}
function locate({ source, offset }) {
    const line = source.lineAt(offset);
    return { file: source.file, line: line.number, column: offset - line.start + 1 };
}
function diagnose(place, message) {
    const { start, end } = place.source.lineAt(place.offset);
    const excerpt = end - start <= LONGEST_EXCERPT ? { excerpt: place.source.text.slice(start, end) } : {};
    return { ...locate(place), message, ...excerpt };
}
function fail(place, message) {
    throw new _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d([diagnose(place, message)]);
}
/** Runs the work, and blames the place for any limit that it meets. */
function withinLimits(place, work) {
    try {
        return work();
    }
    catch (error) {
        if (error instanceof _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitReached */ .aF)
            fail(place, error.message);
        if (!(error instanceof RangeError))
            throw error;
        const tooDeep = error.message.includes('call stack');
        return fail(place, tooDeep ? 'This nests too deeply to be read.' : `This is past a limit: ${error.message}.`);
    }
}


/***/ }),

/***/ 6026:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ partOf),
/* harmony export */   Fg: () => (/* binding */ functionType),
/* harmony export */   HX: () => (/* binding */ BOOL),
/* harmony export */   KG: () => (/* binding */ EDGE),
/* harmony export */   Kj: () => (/* binding */ intType),
/* harmony export */   NW: () => (/* binding */ NODE),
/* harmony export */   hd: () => (/* binding */ resolve),
/* harmony export */   io: () => (/* binding */ recordType),
/* harmony export */   w1: () => (/* binding */ optionType),
/* harmony export */   wb: () => (/* binding */ showType),
/* harmony export */   xQ: () => (/* binding */ dictType)
/* harmony export */ });
const BOOL = { kind: 'bool', parts: [] };
const NODE = { kind: 'node', parts: [] };
const EDGE = { kind: 'edge', parts: [NODE, NODE] };
const intType = (width) => ({ kind: 'int', parts: [], width });
const optionType = (item) => ({ kind: 'option', parts: [item] });
const dictType = (key, value) => ({ kind: 'dict', parts: [key, value] });
/** The parameters' types, then the result's. */
function functionType(...types) {
    return types.reduceRight((to, from) => ({ kind: 'function', parts: [from, to] }));
}
function recordType(fields) {
    const labels = [...fields.keys()].sort();
    return { kind: 'record', labels, parts: labels.map((label) => fields.get(label)) };
}
function resolve(type) {
    let end = type;
    while (end.kind === 'unknown' && end.solved)
        end = end.solved;
    if (type.kind === 'unknown' && type !== end)
        type.solved = end;
    return end;
}
function partOf(type, index) {
    return type.parts[index];
}
/** In NV's syntax. What lies deeper than `depth` is left out. */
function showType(shown, depth = 4) {
    const type = resolve(shown);
    const inner = (part) => (depth > 0 ? showType(part, depth - 1) : '…');
    if (type.kind === 'unknown') {
        const fields = [...(type.fields ?? [])].map(([label, field]) => `${label}: ${inner(field)}; `);
        return type.fields ? `{${fields.join('')}…}` : '_';
    }
    const parts = type.parts.map(inner);
    switch (type.kind) {
        case 'bool':
            return 'bool';
        case 'int':
            return type.width === 32 ? 'int' : `int${type.width}`;
        case 'node':
        case 'edge':
            return `t${type.kind}`;
        case 'option':
        case 'dict':
            return `${type.kind}[${parts.join(', ')}]`;
        case 'tuple':
            return `(${parts.join(', ')})`;
        case 'record':
            return `{${parts.map((part, i) => `${type.labels?.[i]}: ${part}`).join('; ')}}`;
        case 'function':
            return resolve(type.parts[0]).kind === 'function'
                ? `(${parts.join(') -> ')}`
                : parts.join(' -> ');
    }
}


/***/ }),

/***/ 5398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ opaque),
/* harmony export */   c: () => (/* binding */ graphOf)
/* harmony export */ });
function graphOf(nodes, edges) {
    const incoming = nodes.map(() => []);
    const outgoing = nodes.map(() => []);
    edges.forEach(({ from, to }, index) => {
        incoming[to]?.push(index);
        outgoing[from]?.push(index);
    });
    return { nodes, edges, incoming, outgoing };
}
/** Forgets the types of routes and scenarios, which the stages only ever hand back to the problem that made them. */
function opaque(problem) {
    return problem;
}


/***/ }),

/***/ 6978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ OutOfTime),
/* harmony export */   z: () => (/* binding */ Clock)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);

class OutOfTime extends Error {
}
/** How long synchronous work may keep the solver's answers, progress and signals waiting. */
const SLICE_MS = 15;
class Clock {
    deadline;
    signal;
    lastPause = Date.now();
    constructor(deadline = Infinity, signal) {
        this.deadline = deadline;
        this.signal = signal;
    }
    /** Throws `OutOfTime` once the work should stop. */
    check() {
        if (this.signal?.aborted)
            throw new OutOfTime('the check was interrupted');
        if (Date.now() > this.deadline)
            throw new OutOfTime('the time limit was reached');
    }
    async breathe() {
        this.check();
        if (Date.now() - this.lastPause < SLICE_MS)
            return;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        this.lastPause = Date.now();
    }
}


/***/ }),

/***/ 5298:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ wholeNetwork)
/* harmony export */ });
function wholeNetwork(graph) {
    return {
        nodes: graph.nodes.map((_, node) => node),
        input: () => {
            throw new Error('the whole network has no inputs');
        },
    };
}


/***/ }),

/***/ 7986:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JM: () => (/* binding */ bestIndex),
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   YD: () => (/* binding */ compareKeys),
/* harmony export */   ir: () => (/* binding */ NO_EDGE)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5012);

/** `via` for a node that holds its own route, or none. */
const NO_EDGE = -1;
/** Compares concrete keys on their first `places`. */
function compareKeys(a, b, places = a.length) {
    for (let place = 0; place < places; place++) {
        if (a[place] !== b[place])
            return a[place] - b[place];
    }
    return 0;
}
/** The index of the best of some concrete candidates, or -1 if none is present. */
function bestIndex(ranking, node, candidates) {
    const { knockout } = ranking;
    let leaders = [];
    for (let index = 0; index < candidates.length; index++) {
        const route = candidates[index];
        if (ranking.present(route) !== true)
            continue;
        const key = ranking.key(node, route);
        const order = leaders[0] ? compareKeys(key, leaders[0].key, knockout?.after) : -1;
        if (order < 0)
            leaders = [{ index, key, route }];
        else if (order === 0 && knockout)
            leaders.push({ index, key, route });
    }
    if (!knockout || leaders.length < 2)
        return leaders[0]?.index ?? -1;
    const least = new Map();
    for (const { route } of leaders) {
        const group = knockout.group(node, route);
        least.set(group, Math.min(least.get(group) ?? Infinity, knockout.value(route)));
    }
    return leaders
        .filter(({ route }) => knockout.value(route) === least.get(knockout.group(node, route)))
        .reduce((best, other) => (compareKeys(other.key, best.key) < 0 ? other : best)).index;
}
/** What a node selects in a concrete scenario, given the route of the sender on each of its edges. */
function choose(problem, node, sent, scenario) {
    const { selection } = problem;
    const edges = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(problem.graph.incoming, node);
    const own = problem.init(node, scenario);
    if (selection.kind === 'ranking') {
        const candidates = [...own];
        for (const edge of edges)
            candidates.push(problem.transfer(edge, sent(edge), scenario));
        const index = bestIndex(selection, node, candidates);
        return { route: candidates[index] ?? selection.none, via: edges[index - own.length] ?? NO_EDGE };
    }
    let choice = { route: (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(own, 0), via: NO_EDGE };
    for (const edge of edges) {
        const route = selection.merge(node, choice.route, problem.transfer(edge, sent(edge), scenario), scenario);
        choice = { route, via: problem.same(route, choice.route) === true ? choice.via : edge };
    }
    return choice;
}


/***/ }),

/***/ 7648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ simulate),
/* harmony export */   K: () => (/* binding */ resimulate)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5012);
/* harmony import */ var _region_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5298);
/* harmony import */ var _select_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7986);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5941);




/** A network that has not settled after this many decisions for each node is taken to oscillate. */
const DECISIONS_PER_NODE = 100;
const MINIMUM_DECISIONS = 1000;
/** Lets nodes decide, one at a time, until none wants to change. False if that does not happen. */
function converge(problem, scenario, table, pending, input) {
    const { edges, outgoing, nodes } = problem.graph;
    const sent = (edge) => {
        const choice = table.get((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(edges, edge).from);
        return choice ? choice.route : input(edge, scenario);
    };
    const { selection } = problem;
    const mayRival = (route, best) => {
        if (selection.kind !== 'ranking' || !selection.outclassed)
            return true;
        return (selection.present(route) === true &&
            !(selection.present(best) === true && selection.outclassed(route, best)));
    };
    let decisions = MINIMUM_DECISIONS + DECISIONS_PER_NODE * nodes.length;
    for (const node of pending) {
        pending.delete(node);
        const old = table.get(node);
        if (!old)
            continue;
        if (decisions-- === 0)
            return false;
        const choice = (0,_select_js__WEBPACK_IMPORTED_MODULE_1__/* .choose */ .Sw)(problem, node, sent, scenario);
        const same = problem.same(choice.route, old.route) === true;
        if (!same || choice.via !== old.via)
            table.set(node, choice);
        if (same)
            continue;
        for (const edge of (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(outgoing, node)) {
            const { to } = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(edges, edge);
            const held = table.get(to);
            if (held &&
                (held.via === edge || mayRival(choice.route, held.route) || mayRival(old.route, held.route)))
                pending.add(to);
        }
    }
    return true;
}
/** A stable state of the region in a concrete scenario, or undefined if it does not settle. */
function simulate(problem, scenario, region = (0,_region_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNetwork */ .W)(problem.graph)) {
    const { selection, graph } = problem;
    const choices = new Array(graph.nodes.length);
    const pending = new Set();
    for (const node of region.nodes) {
        const own = problem.init(node, scenario);
        choices[node] = { route: selection.kind === 'ranking' ? selection.none : (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(own, 0), via: _select_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_EDGE */ .ir };
        // Starting at the origins settles most nodes with their first decision.
        if (selection.kind === 'ranking' && own.some((route) => selection.present(route) === true))
            pending.add(node);
    }
    const table = { get: (node) => choices[node], set: (node, choice) => (choices[node] = choice) };
    const { input } = region;
    if (!converge(problem, scenario, table, pending, input))
        return undefined;
    const unreached = region.nodes.filter((node) => region.nodes.length < graph.nodes.length || choices[node]?.via === _select_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_EDGE */ .ir);
    return converge(problem, scenario, table, new Set(unreached), input) ? new _state_js__WEBPACK_IMPORTED_MODULE_3__/* .State */ .U(choices) : undefined;
}
/** Like `simulate` on the whole network, but it redoes only what differs from another scenario's stable state. */
function resimulate(problem, scenario, from) {
    const { selection, graph } = problem;
    const disturbed = problem.scenarios.disturbed?.(from.scenario, scenario);
    if (!disturbed || selection.kind !== 'ranking')
        return simulate(problem, scenario);
    // Withdrawing whole branches at once spares the long hunt through each other's stale routes.
    const withdrawn = new Set(disturbed.filter((node) => losesRoute(problem, node, scenario, from.state)));
    const changes = new Map();
    const pending = new Set(disturbed);
    for (const node of withdrawn) {
        changes.set(node, { route: selection.none, via: _select_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_EDGE */ .ir });
        pending.add(node);
        for (const edge of (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.outgoing, node)) {
            const { to } = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(graph.edges, edge);
            if (from.state.choiceAt(to)?.via === edge)
                withdrawn.add(to);
            else if (selection.knockout)
                pending.add(to);
        }
    }
    const table = {
        get: (node) => changes.get(node) ?? from.state.choiceAt(node),
        set: (node, choice) => changes.set(node, choice),
    };
    const settled = converge(problem, scenario, table, pending, (0,_region_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNetwork */ .W)(graph).input);
    return settled ? from.state.with(changes) : simulate(problem, scenario);
}
function losesRoute(problem, node, scenario, state) {
    const via = state.choiceAt(node)?.via ?? _select_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_EDGE */ .ir;
    const offers = via === _select_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_EDGE */ .ir
        ? problem.init(node, scenario)
        : [problem.transfer(via, state.routeAt((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__.at)(problem.graph.edges, via).from), scenario)];
    return !offers.some((offer) => problem.same(offer, state.routeAt(node)) === true);
}


/***/ }),

/***/ 5941:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ State)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5012);
/* harmony import */ var _select_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7986);


/** What nodes hold in one concrete scenario. It may cover only a region. */
class State {
    shared;
    changes;
    constructor(shared, 
    /** Where this state differs from the one it was derived from, which keeps thousands of them small. */
    changes = new Map()) {
        this.shared = shared;
        this.changes = changes;
    }
    choiceAt(node) {
        return (this.changes.size > 0 ? this.changes.get(node) : undefined) ?? this.shared[node];
    }
    routeAt(node) {
        const choice = this.choiceAt(node);
        if (!choice)
            throw new Error(`node ${node} is outside the region`);
        return choice.route;
    }
    with(changes) {
        return changes.size === 0 ? this : new State(this.shared, new Map([...this.changes, ...changes]));
    }
    /** The edges that the node's route came over, from its origin or from outside the region. */
    edgesTo(graph, node) {
        const edges = new Set();
        let via = this.choiceAt(node)?.via ?? _select_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_EDGE */ .ir;
        while (via !== _select_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_EDGE */ .ir && !edges.has(via)) {
            edges.add(via);
            via = this.choiceAt((0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__.at)(graph.edges, via).from)?.via ?? _select_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_EDGE */ .ir;
        }
        return [...edges].reverse();
    }
}


/***/ }),

/***/ 5012:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   at: () => (/* binding */ at),
/* harmony export */   kY: () => (/* binding */ remember)
/* harmony export */ });
/** Indexes an array where the index is known to be in range, and fails loudly if it is not. */
function at(items, index) {
    const item = items[index];
    if (item === undefined)
        throw new Error(`index ${index} is out of range`);
    return item;
}
/** The value under the key, which is made and stored on first use. */
function remember(map, key, make) {
    const known = map.get(key);
    if (known !== undefined || map.has(key))
        return known;
    const made = make();
    map.set(key, made);
    return made;
}
function append(map, key, value) {
    remember(map, key, () => []).push(value);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        append(groups, keyOf(item), item);
    return groups;
}


/***/ }),

/***/ 9209:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ not),
/* harmony export */   Cz: () => (/* binding */ cases),
/* harmony export */   M0: () => (/* binding */ implies),
/* harmony export */   Q7: () => (/* binding */ all),
/* harmony export */   Tu: () => (/* binding */ atMost),
/* harmony export */   Uo: () => (/* binding */ and),
/* harmony export */   WQ: () => (/* binding */ add),
/* harmony export */   d$: () => (/* binding */ ite),
/* harmony export */   eq: () => (/* binding */ eq),
/* harmony export */   jb: () => (/* binding */ sub),
/* harmony export */   lK: () => (/* binding */ mul),
/* harmony export */   le: () => (/* binding */ le),
/* harmony export */   lt: () => (/* binding */ lt),
/* harmony export */   or: () => (/* binding */ or),
/* harmony export */   y4: () => (/* binding */ div),
/* harmony export */   zN: () => (/* binding */ some),
/* harmony export */   zi: () => (/* binding */ mod)
/* harmony export */ });
/* unused harmony export exact */
/* harmony import */ var _term_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3507);

function not(a) {
    if (typeof a === 'boolean')
        return !a;
    return a.operator === 'not' ? a.args[0] : (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('not', 'bool', [a]);
}
function opposite(a, b) {
    return (a.operator === 'not' && a.args[0] === b) || (b.operator === 'not' && b.args[0] === a);
}
function and(a, b) {
    if (typeof a === 'boolean')
        return a && b;
    if (typeof b === 'boolean')
        return b && a;
    return a === b ? a : opposite(a, b) ? false : (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('and', 'bool', [a, b]);
}
function or(a, b) {
    if (typeof a === 'boolean')
        return a || b;
    if (typeof b === 'boolean')
        return b || a;
    return a === b ? a : opposite(a, b) ? true : (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('or', 'bool', [a, b]);
}
function junction(operator, terms) {
    const decisive = operator === 'or';
    let open;
    for (const term of terms) {
        if (term === decisive)
            return decisive;
        if (typeof term === 'object')
            (open ??= new Set()).add(term);
    }
    if (!open)
        return !decisive;
    const args = [...open];
    return args.length === 1 ? args[0] : (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)(operator, 'bool', args);
}
function all(terms) {
    return junction('and', terms);
}
function some(terms) {
    return junction('or', terms);
}
function implies(a, b) {
    return or(not(a), b);
}
function ite(condition, then, otherwise) {
    if (typeof condition === 'boolean')
        return condition ? then : otherwise;
    if (then === otherwise)
        return then;
    if (then === true)
        return or(condition, otherwise);
    if (then === false)
        return and(not(condition), otherwise);
    if (otherwise === true)
        return implies(condition, then);
    if (otherwise === false)
        return and(condition, then);
    if (condition.operator === 'not')
        return ite(condition.args[0], otherwise, then);
    return (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('ite', (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .sortOf */ .ac)(then), [condition, then, otherwise]);
}
/** How deep a chain of choices among constants is searched before it is left to the solver. */
const CHOICE_DEPTH = 8;
function isChoiceOfConstants(term, depth = CHOICE_DEPTH) {
    if ((0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .isConstant */ .VO)(term))
        return true;
    if (term.operator !== 'ite' || depth === 0)
        return false;
    return (isChoiceOfConstants(term.args[1], depth - 1) &&
        isChoiceOfConstants(term.args[2], depth - 1));
}
/** Applies a function at the leaves, which keeps arithmetic out of what is really a case split. */
function mapChoice(choice, apply) {
    if (typeof choice === 'number')
        return apply(choice);
    const [condition, then, otherwise] = choice.args;
    return ite(condition, mapChoice(then, apply), mapChoice(otherwise, apply));
}
function eq(a, b) {
    if (a === b)
        return true;
    if ((0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .isConstant */ .VO)(a))
        return (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .isConstant */ .VO)(b) ? false : eq(b, a);
    if (typeof b === 'boolean')
        return b ? a : not(a);
    if (typeof b === 'number' && isChoiceOfConstants(a))
        return mapChoice(a, (value) => value === b);
    return (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('eq', 'bool', [a, b]);
}
function le(a, b) {
    if (a === b)
        return true;
    if (typeof b === 'number' && isChoiceOfConstants(a)) {
        return typeof a === 'number' ? a <= b : mapChoice(a, (value) => value <= b);
    }
    if (typeof a === 'number' && isChoiceOfConstants(b))
        return mapChoice(b, (value) => a <= value);
    return (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('le', 'bool', [a, b]);
}
function lt(a, b) {
    return not(le(b, a));
}
function exact(value) {
    if (!Number.isSafeInteger(value))
        throw new RangeError('a number beyond 2^53 cannot be computed exactly');
    return value;
}
function add(a, b) {
    if (typeof a === 'number')
        return typeof b === 'number' ? exact(a + b) : add(b, a);
    if (typeof b === 'number') {
        if (b === 0)
            return a;
        if (isChoiceOfConstants(a))
            return mapChoice(a, (value) => exact(value + b));
        if (a.operator === 'add' && typeof a.args[1] === 'number')
            return add(a.args[0], exact(a.args[1] + b));
    }
    return (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('add', 'int', [a, b]);
}
function sub(a, b) {
    return a === b ? 0 : typeof b === 'number' ? add(a, -b) : (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('sub', 'int', [a, b]);
}
function mul(a, factor) {
    return typeof a === 'number' ? exact(a * factor) : (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('mul', 'int', [a, factor]);
}
function div(a, divisor) {
    return typeof a === 'number' ? Math.floor(a / divisor) : (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('div', 'int', [a, divisor]);
}
function mod(a, divisor) {
    return typeof a === 'number' ? ((a % divisor) + divisor) % divisor : (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('mod', 'int', [a, divisor]);
}
function atMost(bound, conditions) {
    const open = conditions.filter((condition) => !(0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .isConstant */ .VO)(condition));
    const left = bound - conditions.filter((condition) => condition === true).length;
    if (left < 0)
        return false;
    if (left === 0)
        return all(open.map(not));
    return left >= open.length || (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('at-most', 'bool', [left, ...open]);
}
/** Under each guard, the subject equals the value at the same index. One node, as fragments need thousands. */
function cases(subject, guards, values) {
    if ((0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .isConstant */ .VO)(subject))
        return all(guards.map((guard, i) => implies(guard, eq(subject, values[i]))));
    const args = [subject];
    guards.forEach((guard, i) => {
        if (guard !== false)
            args.push(guard, values[i]);
    });
    return args.length === 1 || (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .intern */ .HL)('cases', 'bool', args);
}


/***/ }),

/***/ 7348:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ describeTerm)
/* harmony export */ });
/* harmony import */ var _substitute_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4857);
/* harmony import */ var _term_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3507);


/** Text that is equal for two terms only if they have the same structure and variable names. */
function describeTerm(term) {
    const places = new Map();
    const lines = [];
    const refer = (arg) => ((0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .isConstant */ .VO)(arg) ? String(arg) : `#${places.get(arg)}`);
    (0,_substitute_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(term, (node) => places.has(node), (node) => {
        places.set(node, lines.length);
        lines.push(`${node.operator}(${node.name}${node.args.map(refer).join()})`);
    });
    return (0,_term_js__WEBPACK_IMPORTED_MODULE_0__/* .isConstant */ .VO)(term) ? String(term) : lines.join(';');
}


/***/ }),

/***/ 4857:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   Wy: () => (/* binding */ substitution),
/* harmony export */   aq: () => (/* binding */ rebuild)
/* harmony export */ });
/* harmony import */ var _build_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9209);
/* harmony import */ var _term_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3507);


/** The node's operator on other arguments, folded. */
function rebuild(node, args) {
    const [a, b, c] = args;
    switch (node.operator) {
        case 'variable':
            return node;
        case 'not':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__/* .not */ .AU)(a);
        case 'and':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__/* .all */ .Q7)(args);
        case 'or':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__/* .some */ .zN)(args);
        case 'ite':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__/* .ite */ .d$)(a, b, c);
        case 'eq':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__.eq)(a, b);
        case 'le':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__.le)(a, b);
        case 'add':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__/* .add */ .WQ)(a, b);
        case 'sub':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__/* .sub */ .jb)(a, b);
        case 'mul':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__/* .mul */ .lK)(a, b);
        case 'div':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__/* .div */ .y4)(a, b);
        case 'mod':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__/* .mod */ .zi)(a, b);
        case 'at-most':
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__/* .atMost */ .Tu)(a, args.slice(1));
        case 'cases': {
            const guards = args.filter((_, i) => i % 2 === 1);
            return (0,_build_js__WEBPACK_IMPORTED_MODULE_0__/* .cases */ .Cz)(a, guards, args.slice(1).filter((_, i) => i % 2 === 1));
        }
    }
}
/** Visits each node once, arguments first. It keeps its own stack, because terms can be very deep. */
function walk(root, isDone, visit) {
    if ((0,_term_js__WEBPACK_IMPORTED_MODULE_1__/* .isConstant */ .VO)(root))
        return;
    const stack = [root];
    for (let node = stack.at(-1); node; node = stack.at(-1)) {
        if (isDone(node)) {
            stack.pop();
            continue;
        }
        const height = stack.length;
        for (let i = node.args.length - 1; i >= 0; i--) {
            const arg = node.args[i];
            if (!(0,_term_js__WEBPACK_IMPORTED_MODULE_1__/* .isConstant */ .VO)(arg) && !isDone(arg))
                stack.push(arg);
        }
        if (stack.length === height)
            visit(stack.pop());
    }
}
/** A function that replaces variables and folds the result. It remembers what it has seen. */
function substitution(replace) {
    const results = new Map();
    const resultOf = (term) => ((0,_term_js__WEBPACK_IMPORTED_MODULE_1__/* .isConstant */ .VO)(term) ? term : results.get(term));
    return (term) => {
        walk(term, (node) => results.has(node), (node) => results.set(node, node.operator === 'variable' ? replace(node) : rebuild(node, node.args.map(resultOf))));
        return resultOf(term);
    };
}


/***/ }),

/***/ 3507:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HL: () => (/* binding */ intern),
/* harmony export */   VO: () => (/* binding */ isConstant),
/* harmony export */   ac: () => (/* binding */ sortOf),
/* harmony export */   bP: () => (/* binding */ Node),
/* harmony export */   bv: () => (/* binding */ variable)
/* harmony export */ });
/** Past this many, a node's users are found by hash instead of by scanning. */
const SCAN_LIMIT = 12;
let created = 0;
class Node {
    operator;
    sort;
    args;
    hash;
    name;
    id = ++created;
    /** For a variable: a constraint that joins every query which mentions it. Built on demand. */
    definition = undefined;
    /** The interned nodes whose youngest argument this is. Kept here, they are collected along with it. */
    users = undefined;
    /** Where the node stands in the query that last wrote it. Kept here, as a map of all nodes is far slower. */
    writer = 0;
    position = 0;
    constructor(operator, sort, args, hash, name) {
        this.operator = operator;
        this.sort = sort;
        this.args = args;
        this.hash = hash;
        this.name = name;
    }
}
function isConstant(term) {
    return typeof term !== 'object';
}
function sortOf(term) {
    return typeof term === 'object' ? term.sort : typeof term === 'number' ? 'int' : 'bool';
}
/** Every call gives a new variable; the name is only for people and fingerprints. */
function variable(sort, name = '', definition) {
    const node = new Node('variable', sort, [], 0, name);
    if (definition) {
        let constraint;
        node.definition = () => (constraint ??= definition(node));
    }
    return node;
}
/** The one node with this operator and these arguments, of which at least one is not a constant. */
function intern(operator, sort, args) {
    let hash = operator.charCodeAt(0);
    let youngest;
    for (const arg of args) {
        if (typeof arg === 'object' && (!youngest || arg.id > youngest.id))
            youngest = arg;
        hash = (Math.imul(hash, 1000003) ^ (typeof arg === 'object' ? arg.id : ~Number(arg))) & 0x3fffffff;
    }
    if (!youngest)
        throw new Error(`${operator} of constants was not folded`);
    const bucket = bucketOf(youngest, hash);
    for (const user of bucket) {
        if (user.hash === hash && user.operator === operator && sameArgs(user.args, args))
            return user;
    }
    const node = new Node(operator, sort, args, hash, '');
    bucket.push(node);
    return node;
}
function bucketOf(owner, hash) {
    let users = (owner.users ??= []);
    if (Array.isArray(users)) {
        if (users.length < SCAN_LIMIT)
            return users;
        const byHash = new Map();
        for (const user of users)
            byHash.set(user.hash, [...(byHash.get(user.hash) ?? []), user]);
        users = owner.users = byHash;
    }
    let bucket = users.get(hash);
    if (!bucket)
        users.set(hash, (bucket = []));
    return bucket;
}
function sameArgs(a, b) {
    return a.length === b.length && a.every((arg, i) => arg === b[i]);
}


/***/ }),

/***/ 3531:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ readTopology)
});

// EXTERNAL MODULE: ./src/input/diagnostics.js
var diagnostics = __webpack_require__(2238);
// EXTERNAL MODULE: ./src/input/nearest-name.js
var nearest_name = __webpack_require__(5338);
// EXTERNAL MODULE: ./src/yaml/problems.js
var yaml_problems = __webpack_require__(9709);
// EXTERNAL MODULE: ./src/yaml/yaml-value.js + 4 modules
var yaml_value = __webpack_require__(4817);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/configs/device-name.js
var device_name = __webpack_require__(3271);
;// CONCATENATED MODULE: ./src/topology/containerlab-nodes.js



/** A node takes each setting from itself, else from its group, its kind or the defaults. Binds add up. */
function readNodes(files, topology) {
    const folder = external_node_path_.posix.dirname(topology.location.file);
    const defaults = topology.get('defaults');
    const nodes = new Map();
    for (const node of topology.get('nodes').members()) {
        const group = topology.get('groups').get(setting('group', [node, defaults]));
        const kind = setting('kind', [node, group, defaults]);
        const layers = [node, group, topology.get('kinds').get(kind), defaults];
        const binds = layers.flatMap((layer) => layer.get('binds').items());
        const paths = [setting('startup-config', layers), ...binds.flatMap(boundConfigurations)]
            .filter(isRelativePath)
            .map((path) => path.replaceAll('__clabNodeName__', node.name).replace(/^\$\{?PWD\}?\//, ''))
            .map((path) => external_node_path_.posix.join(folder, path));
        nodes.set(node.name, { kind, device: configuredName(files, paths) ?? node.name });
    }
    return nodes;
}
function textOf(value) {
    if (value.node.kind === 'scalar')
        return value.node.text ?? undefined;
    value.failKind('a single value');
    return undefined;
}
function setting(key, layers) {
    return layers.map((layer) => textOf(layer.get(key))).find((text) => text !== undefined) ?? '';
}
function boundConfigurations(bind) {
    const [source = '', target = ''] = textOf(bind)?.split(':') ?? [];
    if (/^\/etc\/frr\/?$/.test(target))
        return [`${source}/frr.conf`, `${source}/bgpd.conf`];
    return /\/(frr\.conf|bgpd\.conf|startup-config(\.cfg)?)$/.test(target) ? [source] : [];
}
/** A startup-config may also be a URL, or the configuration itself. */
function isRelativePath(text) {
    return /^[^/~]/.test(text) && !/:\/\/|\n/.test(text);
}
function configuredName(files, paths) {
    for (const path of paths) {
        const text = readIfAllowed(files, path);
        // A template takes its hostname from the node's name.
        if (text !== undefined)
            return /^hostname +\{\{/m.test(text) ? undefined : (0,device_name/* deviceName */.g7)(text, path);
    }
    return undefined;
}
/** A lab may mount files from outside the repository. Those cannot be among the checked routers. */
function readIfAllowed(files, path) {
    try {
        return files.read(path);
    }
    catch (error) {
        if (error instanceof diagnostics/* InputError */.d)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/topology/port-names.js
/** Containerlab kinds whose configuration does not call its ports eth1, eth2, …, with the name of port n. */
const PORT_NAMES = [
    [/[cv]eos$/, (n) => `Ethernet${n}`],
    [/n9kv$|nxos$/, (n) => `Ethernet1/${n}`],
    [/csr(1000v)?$|c8000v$/, (n) => `GigabitEthernet${n + 1}`],
    [/cat9kv$/, (n) => `GigabitEthernet1/0/${n}`],
    [/vios$/, (n) => `GigabitEthernet0/${n}`],
    [/iol$/, (n) => `Ethernet${Math.floor(n / 4)}/${n % 4}`],
];
/** The name that a node's configuration has for a containerlab interface. cEOS reads `eth3_1` as Ethernet3/1. */
function configuredPortName(kind, port) {
    const name = PORT_NAMES.find(([pattern]) => pattern.test(kind))?.[1];
    const numbers = /^eth?(\d[\d_]*)$/.exec(port)?.[1];
    if (!name || !numbers)
        return port;
    const [first, ...rest] = numbers.split('_');
    return [name(Number(first)), ...rest].join('/');
}

;// CONCATENATED MODULE: ./src/topology/read-containerlab.js





/** What containerlab accepts in place of a node: the machine that runs the lab. */
const OUTSIDE = ['host', 'mgmt-net', 'macvlan'];
/** Reads only what decides the cabling. The other keys are containerlab's business. */
function readContainerlab(files, text, file) {
    const problems = new yaml_problems/* Problems */.Z();
    const root = (0,yaml_value/* openYaml */.I)(file, text, problems);
    const topology = root?.find('topology');
    if (!topology) {
        root?.fail('This is not a containerlab file: the key "topology" is missing.');
        throw problems.toError();
    }
    const nodes = readNodes(files, topology);
    const cables = [];
    for (const link of topology.get('links').items()) {
        // A link with a single endpoint (host, macvlan, vxlan, dummy) joins no two nodes.
        if (link.find('endpoint'))
            continue;
        const endpoints = link.get('endpoints').oneOrMany();
        if (endpoints.length !== 2) {
            link.fail('A link needs two endpoints, such as endpoints: ["leaf1:eth1", "spine1:eth1"].');
            continue;
        }
        const [a, b] = endpoints.map((endpoint) => readEndpoint(endpoint, nodes));
        if (a && b)
            cables.push({ a, b, location: link.location, optional: true });
    }
    problems.throwIfAny();
    return cables;
}
function readEndpoint(endpoint, nodes) {
    const [name, port] = endpoint.node.kind === 'map'
        ? [textOf(endpoint.get('node')), textOf(endpoint.get('interface'))]
        : (textOf(endpoint)?.split(/:(.*)/) ?? []);
    if (!name || !port) {
        endpoint.fail('An endpoint is "node:interface", or has the keys "node" and "interface".');
        return undefined;
    }
    const node = nodes.get(name);
    if (!node && !OUTSIDE.includes(name)) {
        endpoint.fail(`Unknown node "${name}".${(0,nearest_name/* didYouMean */.a)(name, [...nodes.keys()])}`);
    }
    return node && { device: node.device, port: configuredPortName(node.kind, port) };
}

// EXTERNAL MODULE: ../../node_modules/@ts-graphviz/ast/lib/ast.js + 1 modules
var ast = __webpack_require__(7822);
// EXTERNAL MODULE: ../../node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(9963);
;// CONCATENATED MODULE: ./src/topology/read-graphviz.js



/** About 100,000 cables. */
const MAX_SYNTAX_NODES = 1_000_000;
const placedError = schemas/* object */.Ikc({
    cause: schemas/* object */.Ikc({ location: schemas/* object */.Ikc({ start: schemas/* object */.Ikc({ line: schemas/* number */.aig(), column: schemas/* number */.aig() }) }) }),
});
/** Every edge is a cable: `"leaf1":"swp51" -- "spine1":"swp1"`. */
function readGraphviz(text, file) {
    return edgesOf(parseGraph(text, file)).flatMap((edge) => {
        const { line, column } = edge.location?.start ?? { line: 1, column: 1 };
        const location = { file, line, column };
        const stops = edge.targets.map((target) => (target.type === 'NodeRef' ? [target] : target.children).map(portOf));
        return stops.flatMap((near, index) => near.flatMap((a) => (stops[index + 1] ?? []).map((b) => ({ a, b, location, optional: true }))));
    });
}
function parseGraph(text, file) {
    try {
        return (0,ast/* parse */.qg)(text, { maxASTNodes: MAX_SYNTAX_NODES });
    }
    catch (error) {
        const { line, column } = placedError.safeParse(error).data?.cause.location.start ?? {
            line: 1,
            column: 1,
        };
        const reason = error instanceof Error ? error.message : String(error);
        const excerpt = text.split('\n')[line - 1];
        throw new diagnostics/* InputError */.d([{ file, line, column, excerpt, message: `This is not valid Graphviz. ${reason}` }]);
    }
}
function edgesOf(node) {
    return node.type === 'Edge' ? [node] : node.children.flatMap(edgesOf);
}
function portOf({ id, port }) {
    // Generators often quote both names together, as "leaf1:swp51".
    const [device = '', ...rest] = port ? [id.value, port.value] : id.value.split(':');
    return rest.length > 0 ? { device, port: rest.join(':') } : { device };
}

;// CONCATENATED MODULE: ./src/topology/read-topology.js



const ABOUT_SECRET = /pass|secret|token|key|community/i;
/** A containerlab file may hold credentials and whole configurations, and a parser's message may quote a value. */
function discreet({ excerpt = '', ...diagnostic }) {
    const message = 'This line cannot be read. Check its indentation, and put its value in quotes.';
    return ABOUT_SECRET.test(excerpt) ? { ...diagnostic, message } : diagnostic;
}
function withoutExcerpts(read) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof diagnostics/* InputError */.d))
            throw error;
        throw new diagnostics/* InputError */.d(error.diagnostics.map(discreet));
    }
}
/** The cables of a containerlab or Graphviz file, between routers and ports as their configurations name them. */
function readTopology(files, file) {
    const refuse = (message) => new diagnostics/* InputError */.d([{ file, line: 1, message }]);
    const text = files.read(file);
    if (text === undefined)
        throw refuse('There is no such topology file.');
    if (/\.(dot|gv)$/i.test(file))
        return readGraphviz(text, file);
    if (/\.ya?ml$/i.test(file))
        return withoutExcerpts(() => readContainerlab(files, text, file));
    throw refuse('A topology is a containerlab file (.yml, .yaml) or a Graphviz file (.dot, .gv).');
}


/***/ }),

/***/ 2645:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ plainScalar),
/* harmony export */   l: () => (/* binding */ MAX_DEPTH)
/* harmony export */ });
const MAX_DEPTH = 64;
function plainScalar(text, offset) {
    const isNull = text === '' || text === '~' || (text.length === 4 && /null|Null|NULL/.test(text));
    return { kind: 'scalar', offset, end: offset + text.length, text: isNull ? null : text };
}


/***/ }),

/***/ 4241:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ parseSimple)
/* harmony export */ });
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2645);
/* harmony import */ var _word_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6186);


/** Words that cannot be mistaken for syntax. A colon must be inside a word, or start one as in `::/0`. */
const PLAIN = /(?:[\w.]|::(?=[\w/]))(?:[\w./~*+@$^()=-]|:(?=[\w.:/])| (?=\w))*/y;
const QUOTED = /"[^"\\\n]*"|'[^'\n]*'/y;
/** Spaces, comments and line ends. A comment starts a line or follows a space. */
const GAP = /(?:[ \n]+|(?<=^|[ \n])#[^\n]*){0,1000}/y;
const MAX_KEY_LENGTH = 512;
class NotSimple extends Error {
}
/**
 * Parses the YAML that large, generated files consist of, many times faster than the library: block and flow
 * collections, comments and one-line scalars. Returns undefined for anything else, and for every error.
 */
function parseSimple(text) {
    try {
        return new SimpleParser(text).document();
    }
    catch (error) {
        // A scalar of megabytes overflows the stack of the regular expression engine.
        if (error instanceof NotSimple || error instanceof RangeError)
            return undefined;
        throw error;
    }
}
class SimpleParser {
    text;
    at = 0;
    lineStart = 0;
    depth = 0;
    constructor(text) {
        this.text = text;
    }
    document() {
        this.skipGap();
        if (this.column() === 0 && this.text.startsWith('---\n', this.at)) {
            this.at += 3;
            this.skipGap();
        }
        const root = this.blockMap(0);
        this.require(this.column() < 0 && !/^\.\.\./m.test(this.text));
        return root;
    }
    /** Each block method stops at the first token of a later line. */
    blockMap(indent) {
        const offset = this.enter();
        const pairs = [];
        while (this.column() === indent) {
            const keyOffset = this.at;
            const key = this.key();
            pairs.push({ key, offset: keyOffset, value: this.blockValue(indent) });
        }
        this.require(pairs.length > 0 && this.column() < indent);
        return this.leaveMap(offset, pairs.at(-1)?.value.end ?? offset, pairs);
    }
    blockValue(indent) {
        this.skipSpaces();
        const afterColon = this.at;
        if (!this.skipGap())
            return this.inlineValue(indent);
        const column = this.column();
        if (column >= indent && this.atDash())
            return this.blockList(column);
        return column > indent ? this.blockNode(indent) : (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .plainScalar */ .d)('', afterColon);
    }
    blockList(indent) {
        const offset = this.enter();
        const items = [];
        while (this.column() === indent && this.atDash()) {
            this.at++;
            this.require(!this.skipGap());
            items.push(this.blockNode(indent));
        }
        this.require(this.column() <= indent);
        this.depth--;
        return { kind: 'list', offset, end: items.at(-1)?.end ?? offset, items };
    }
    blockNode(parentIndent) {
        if (this.atDash())
            return this.blockList(this.column());
        const end = this.scalarEnd();
        return end > 0 && this.text[end] === ':' ? this.blockMap(this.column()) : this.inlineValue(parentIndent);
    }
    inlineValue(indent) {
        const value = this.flowNode(indent);
        this.require(this.skipGap());
        return value;
    }
    flowNode(indent) {
        const first = this.text[this.at];
        if (first === '[')
            return this.flowList(indent);
        if (first === '{')
            return this.flowMap(indent);
        const offset = this.at;
        const text = this.scalarText();
        return first === '"' || first === "'"
            ? { kind: 'scalar', offset, end: this.at, text }
            : (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .plainScalar */ .d)(text, offset);
    }
    flowList(indent) {
        const words = _word_list_js__WEBPACK_IMPORTED_MODULE_1__/* .WordList */ .n.at(this.text, this.at);
        if (words) {
            this.at = words.end;
            return words;
        }
        const offset = this.enter();
        const items = [];
        while (this.nextInFlow(']', indent, items.length))
            items.push(this.flowNode(indent));
        this.depth--;
        return { kind: 'list', offset, end: this.at, items };
    }
    flowMap(indent) {
        const offset = this.enter();
        const pairs = [];
        while (this.nextInFlow('}', indent, pairs.length)) {
            const keyOffset = this.at;
            const key = this.key();
            this.skipFlowGap(indent);
            pairs.push({ key, offset: keyOffset, value: this.flowNode(indent) });
        }
        return this.leaveMap(offset, this.at, pairs);
    }
    /** Moves past the opening bracket or a comma to the next member, or past the closing bracket. */
    nextInFlow(closing, indent, membersSoFar) {
        if (membersSoFar > 0)
            this.skipFlowGap(indent);
        if (membersSoFar === 0 || this.text[this.at] === ',') {
            this.at++;
            this.skipFlowGap(indent);
            if (this.text[this.at] !== closing)
                return true;
        }
        this.require(this.text[this.at++] === closing);
        return false;
    }
    key() {
        const key = this.scalarText();
        const colon = this.text[this.at++];
        const after = this.text[this.at] ?? '\n';
        this.require(colon === ':' && (after === ' ' || after === '\n') && key.length <= MAX_KEY_LENGTH);
        return key;
    }
    scalarText() {
        const start = this.at;
        this.at = this.scalarEnd();
        this.require(this.at > 0);
        const quotes = this.text[start] === '"' || this.text[start] === "'" ? 1 : 0;
        return this.text.slice(start + quotes, this.at - quotes);
    }
    /** 0 if no scalar starts here. */
    scalarEnd() {
        const form = this.text[this.at] === '"' || this.text[this.at] === "'" ? QUOTED : PLAIN;
        form.lastIndex = this.at;
        return form.test(this.text) ? form.lastIndex : 0;
    }
    /** Whether the next token is on a later line, or there is none. */
    skipGap() {
        this.skipSpaces();
        const next = this.text[this.at];
        if (next !== '\n' && next !== '#')
            return next === undefined;
        GAP.lastIndex = this.at;
        GAP.test(this.text);
        this.at = GAP.lastIndex;
        this.require(this.text[this.at] !== '#' && this.text[this.at] !== ' ' && this.text[this.at] !== '\n');
        this.lineStart = this.text.lastIndexOf('\n', this.at - 1) + 1;
        return true;
    }
    skipSpaces() {
        while (this.text[this.at] === ' ')
            this.at++;
    }
    skipFlowGap(indent) {
        const start = this.at;
        if (this.skipGap())
            this.require(this.column() > indent && !this.text.slice(start, this.at).includes('\n#'));
    }
    /** -1 at the end of the text. */
    column() {
        return this.at < this.text.length ? this.at - this.lineStart : -1;
    }
    atDash() {
        return this.text.startsWith('- ', this.at);
    }
    enter() {
        this.require(++this.depth < _node_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_DEPTH */ .l / 2);
        return this.at;
    }
    leaveMap(offset, end, pairs) {
        const keys = new Set(pairs.map(({ key }) => key));
        this.require(keys.size === pairs.length);
        this.depth--;
        return { kind: 'map', offset, end, pairs };
    }
    require(condition) {
        if (!condition)
            throw new NotSimple();
    }
}


/***/ }),

/***/ 9709:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Problems)
/* harmony export */ });
/* harmony import */ var _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2238);

const MAX_REPORTED = 1000;
/** Collects what is wrong with the input, so that one run reports all of it. */
class Problems {
    notices = [];
    /** Set once a file that could define names has failed to be read, which is a problem of its own. */
    namesInDoubt = false;
    found = new Map();
    overflowed = false;
    get isEmpty() {
        return this.found.size === 0;
    }
    /** A value that is reached through several aliases is reported once. */
    add(diagnostic) {
        const { file, line, column, message } = diagnostic;
        if (this.found.size < MAX_REPORTED)
            this.found.set(`${file}:${line}:${column}:${message}`, diagnostic);
        else
            this.overflowed = true;
    }
    /** Runs another reader, and keeps its problems. */
    attempt(read, report = (diagnostic) => this.add(diagnostic)) {
        try {
            return read();
        }
        catch (error) {
            if (!(error instanceof _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d))
                throw error;
            for (const diagnostic of error.diagnostics)
                report(diagnostic);
            return undefined;
        }
    }
    throwIfAny() {
        if (!this.isEmpty)
            throw this.toError();
    }
    toError() {
        const all = [...this.found.values()];
        const fileOrder = new Map([...new Set(all.map(({ file }) => file))].map((file, index) => [file, index]));
        const rank = ({ file }) => fileOrder.get(file) ?? 0;
        all.sort((a, b) => rank(a) - rank(b) || a.line - b.line || (a.column ?? 0) - (b.column ?? 0));
        const last = all.at(-1);
        if (this.overflowed && last) {
            const message = `There are more problems than these ${MAX_REPORTED}.`;
            all.push({ file: last.file, line: last.line, message });
        }
        return new _input_diagnostics_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(all);
    }
}


/***/ }),

/***/ 5460:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aq: () => (/* binding */ community),
/* harmony export */   EE: () => (/* binding */ prefixRange),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Pl: () => (/* binding */ oneOrMany),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Si: () => (/* binding */ keyword),
/* harmony export */   UU: () => (/* binding */ name),
/* harmony export */   dS: () => (/* binding */ asn),
/* harmony export */   d_: () => (/* binding */ scalar),
/* harmony export */   gJ: () => (/* binding */ prefix),
/* harmony export */   rD: () => (/* binding */ wholeNumber)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9963);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6416);
/* harmony import */ var _input_nearest_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5338);
/* harmony import */ var _net_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5598);



const MAX_NAME_LENGTH = 255;
const MAX_REMEMBERED = 50_000;
const BOOLEANS = new Map([
    ['true', true],
    ['yes', true],
    ['on', true],
    ['false', false],
    ['no', false],
    ['off', false],
]);
/**
 * A value that is parsed from its source text, quoted or not. Editors see numbers and booleans where we see
 * text, so `json` says what the JSON Schema should allow. Large files repeat few values, so results are kept.
 */
function scalar(expected, parse, json = {}) {
    const remembered = new Map();
    return zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP({ error: expected })
        .transform((source, context) => {
        let parsed = remembered.get(source);
        if (!parsed) {
            if (remembered.size >= MAX_REMEMBERED)
                remembered.clear();
            remembered.set(source, (parsed = parse(source.trim())));
        }
        if ('value' in parsed)
            return parsed.value;
        context.issues.push({ code: 'custom', message: parsed.problem, input: source });
        return zod__WEBPACK_IMPORTED_MODULE_3__/* .NEVER */ .tm;
    })
        .meta(json);
}
function keyword(words) {
    const expected = words.map((word) => `"${word}"`).join(' or ');
    const parse = (source) => {
        const value = words.find((word) => word === source.toLowerCase());
        return value
            ? { value }
            : { problem: `Expected ${expected}, but found "${source}".${(0,_input_nearest_name_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(source, words)}` };
    };
    return scalar(expected, parse, { enum: [...words] });
}
function wholeNumber(max = _net_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_UINT32 */ .Rl) {
    const json = { type: ['integer', 'string'], minimum: 0, maximum: max, pattern: '^[0-9]+$' };
    return scalar('a whole number', (source) => (0,_net_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseWholeNumber */ .oA)(source, max), json);
}
/** A list, where a single item may stand without brackets. */
function oneOrMany(item, least = 1) {
    const list = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(item).min(least, 'This list is empty, so it selects nothing.');
    return zod__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([list, item.transform((one) => [one])]);
}
const text = zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP({ error: 'text' }).meta({ type: ['string', 'number'] });
const name = zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP({ error: 'a name' })
    .max(MAX_NAME_LENGTH, `A name or pattern may have at most ${MAX_NAME_LENGTH} characters.`)
    .meta({ type: ['string', 'number'] });
const flag = scalar('true or false', (source) => {
    const value = BOOLEANS.get(source.toLowerCase());
    return value === undefined ? { problem: `Expected true or false, but found "${source}".` } : { value };
}, { type: ['boolean', 'string'], pattern: `^(${[...BOOLEANS.keys()].join('|')})$` });
const asn = scalar('an AS number', _net_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseAsn */ .uL, { type: ['number', 'string'] });
const community = scalar('a community', _net_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseCommunity */ .Ju, { examples: ['65000:1', 'no-export'] });
const prefix = scalar('a prefix', _net_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePrefix */ .A1, { pattern: '/[0-9]+$' });
const prefixRange = scalar('a prefix', _net_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRange */ .RC, { pattern: '/[0-9]+( |$)' });


/***/ }),

/***/ 6901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aI: () => (/* binding */ checkTopLevel),
/* harmony export */   rE: () => (/* binding */ version),
/* harmony export */   uW: () => (/* binding */ section)
/* harmony export */ });
/* unused harmony export EXTENSION_PREFIX */
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5460);
/* harmony import */ var _validate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1351);


/** Top-level keys that start with this are free to hold anchors. */
const EXTENSION_PREFIX = 'x-';
const version = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_0__/* .scalar */ .d_)('a version', (source) => /^1(\.0)?$/.test(source)
    ? { value: 1 }
    : { problem: `Unknown version "${source}". This release of routeproof reads version 1.` }, { type: ['integer', 'string'], enum: [1, '1'], description: 'The version of the file format.' });
/** A top-level key, which may be left out or left empty. */
function section(schema, description) {
    return schema.nullish().describe(description);
}
/**
 * Checks a file's version and keys; its sections are then validated item by item, so that one bad item hides no
 * other problem. False if the rest of the file cannot be understood.
 */
function checkTopLevel(root, schema, needsVersion) {
    if (root.node.kind !== 'map' && !root.isEmpty) {
        root.failKind('a mapping such as "version: 1"');
        return false;
    }
    const stated = root.find('version');
    if (stated && !(0,_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .validate */ .tf)(version, stated))
        return false;
    if (!stated && needsVersion)
        root.fail('The file must state its format: add "version: 1".');
    const known = Object.keys(schema.shape);
    for (const member of root.members()) {
        if (!known.includes(member.name) && !member.name.startsWith(EXTENSION_PREFIX))
            (0,_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .reportUnknownKey */ .AY)(member, known);
    }
    return true;
}


/***/ }),

/***/ 1351:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pq: () => (/* binding */ mapping),
  AY: () => (/* binding */ reportUnknownKey),
  tf: () => (/* binding */ validate),
  MG: () => (/* binding */ validateFields)
});

// EXTERNAL MODULE: ../../node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(9963);
// EXTERNAL MODULE: ../../node_modules/zod/v4/classic/parse.js + 1 modules
var parse = __webpack_require__(6448);
// EXTERNAL MODULE: ../../node_modules/zod/v4/core/compile.js
var compile = __webpack_require__(3962);
// EXTERNAL MODULE: ./src/input/nearest-name.js
var nearest_name = __webpack_require__(5338);
// EXTERNAL MODULE: ./src/yaml/word-list.js
var word_list = __webpack_require__(6186);
;// CONCATENATED MODULE: ./src/yaml/plain-data.js

/** Objects reorder numeric keys and give `__proto__` a meaning of its own, so such keys carry a mark. */
function markKey(key) {
    return key.charAt(0) <= '9' || key in Object.prototype ? `#${key}` : key;
}
function unmarkKey(key) {
    return key.startsWith('#') ? key.slice(1) : key;
}
/** The form that validators take: objects, arrays, strings and null. */
function toPlainData(node) {
    if (node.kind === 'scalar')
        return node.text;
    if (node instanceof word_list/* WordList */.n)
        return node.words();
    if (node.kind === 'list')
        return node.items.map(toPlainData);
    const object = {};
    for (const { key, value } of node.pairs)
        object[markKey(key)] = toPlainData(value);
    return object;
}

;// CONCATENATED MODULE: ./src/yaml/validate.js



const EXPECTED = new Map([
    ['array', 'a list'],
    ['object', 'a mapping'],
    ['record', 'a mapping'],
]);
const USES_WORTH_COMPILING = 200;
const usage = new WeakMap();
/** A mapping that allows only these keys. */
function mapping(shape) {
    // Issues do not say which keys were allowed, so their message does.
    const keys = Object.keys(shape).join(' ');
    return schemas/* strictObject */.rej(shape, { error: (issue) => (issue.code === 'unrecognized_keys' ? keys : undefined) });
}
/** Undefined if the value is invalid; each reason is then reported where it lies. */
function validate(schema, value) {
    const result = compiledIfBusy(schema).safeParse(toPlainData(value.node));
    if (result.error)
        reportAll(result.error.issues, value);
    return result.data;
}
/** Like `validate`, but keeps the valid fields of an invalid mapping, so that they can be checked further. */
function validateFields(schema, value) {
    const whole = validate(schema, value);
    if (whole)
        return whole;
    const fields = Object.entries(schema.shape).flatMap(([key, fieldSchema]) => {
        const field = value.find(key);
        const result = field && parse/* safeParse */.xL(fieldSchema, toPlainData(field.node));
        return result?.success ? [[key, result.data]] : [];
    });
    return Object.fromEntries(fields);
}
function reportUnknownKey(member, known) {
    const { name } = member;
    const hint = name.includes('\u00a0')
        ? ' It holds a no-break space: use an ordinary one.'
        : name.includes(':')
            ? ' A colon needs a space after it.'
            : (0,nearest_name/* didYouMean */.a)(name, known) || ` The keys here are ${known.join(', ')}.`;
    member.key.fail(`Unknown key "${name}".${hint}`);
}
/** Compiling makes a validator several times faster, which only a large file repays. */
function compiledIfBusy(schema) {
    let used = usage.get(schema);
    if (!used)
        usage.set(schema, (used = { count: 0, schema }));
    if (++used.count === USES_WORTH_COMPILING)
        used.schema = compile/* compile */.wE(schema);
    return used.schema;
}
function reportAll(issues, value) {
    const unknownKeys = issues.flatMap((issue) => (issue.code === 'unrecognized_keys' ? issue.keys : []));
    for (const issue of issues)
        report(issue, value, unknownKeys);
}
function report(issue, start, unknownKeys) {
    let value = start;
    for (const step of issue.path) {
        const key = unmarkKey(String(step));
        const next = typeof step === 'number' ? value.at(step) : value.find(key);
        if (!next) {
            // A misspelt key is one problem, which is reported as an unknown key.
            const isMisspelt = unknownKeys.some((other) => other.startsWith(`${key}:`) || (0,nearest_name/* didYouMean */.a)(other, [key]));
            return isMisspelt ? undefined : value.fail(`The key "${key}" is missing.`);
        }
        value = next;
    }
    if (issue.code === 'unrecognized_keys') {
        const unknown = new Set(issue.keys.map(unmarkKey));
        for (const member of value.members()) {
            if (unknown.has(member.name))
                reportUnknownKey(member, issue.message.split(' '));
        }
    }
    else if (issue.code === 'invalid_union') {
        const fitting = issue.errors.find((issues) => !issues.some(isWrongKind));
        if (fitting)
            reportAll(fitting, value);
        else
            value.failKind([...new Set(issue.errors.flat().map(expectation))].join(' or '));
    }
    else if (issue.code === 'invalid_type') {
        value.failKind(expectation(issue));
    }
    else {
        value.fail(issue.message);
    }
}
function isWrongKind(issue) {
    if (issue.path.length > 0)
        return false;
    if (issue.code === 'invalid_union')
        return issue.errors.every((issues) => issues.some(isWrongKind));
    return issue.code === 'invalid_type';
}
/** A scalar's validator gives what it expects as its message. */
function expectation(issue) {
    if (issue.code === 'invalid_union')
        return issue.errors.flat().map(expectation).join(' or ');
    return (issue.code === 'invalid_type' ? EXPECTED.get(issue.expected) : undefined) ?? issue.message;
}


/***/ }),

/***/ 6186:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ WordList)
/* harmony export */ });
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2645);

/** `[a, b, c]`, spaced exactly so. Nothing that starts like a null is a word. */
const WORD_LIST = /\[(?!null|Null|NULL)\w[\w./-]*(?:, (?!null|Null|NULL)\w[\w./-]*){0,10000}\]/y;
/** Most of a large file is lists of names. Their items get nodes only when a position is asked for. */
class WordList {
    text;
    offset;
    end;
    kind = 'list';
    nodes;
    constructor(text, offset, end) {
        this.text = text;
        this.offset = offset;
        this.end = end;
    }
    static at(text, offset) {
        WORD_LIST.lastIndex = offset;
        return WORD_LIST.test(text) ? new WordList(text, offset, WORD_LIST.lastIndex) : undefined;
    }
    words() {
        return this.text.slice(this.offset + 1, this.end - 1).split(', ');
    }
    get items() {
        let next = this.offset + 1;
        return (this.nodes ??= this.words().map((word) => {
            const node = (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .plainScalar */ .d)(word, next);
            next = node.end + ', '.length;
            return node;
        }));
    }
}


/***/ }),

/***/ 4817:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ openYaml)
});

// UNUSED EXPORTS: YamlValue

// EXTERNAL MODULE: ./src/yaml/node.js
var yaml_node = __webpack_require__(2645);
// EXTERNAL MODULE: ../../node_modules/yaml/dist/index.js
var dist = __webpack_require__(3483);
// EXTERNAL MODULE: ./src/input/nearest-name.js
var nearest_name = __webpack_require__(5338);
;// CONCATENATED MODULE: ./src/yaml/syntax-messages.js
/** Slips that derail the parser, which may then complain of other lines than theirs. */
const SLIPS = [
    [/^ *\t(?![ \t]*(#|$))/gm, 'YAML does not allow a tab as indentation. Use spaces.'],
    [/^(<{7}|={7}|>{7})( |$)/gm, 'This is a marker of an unresolved merge conflict.'],
    [/^([ -]*|[^#\n]*:)\u00a0/gm, 'This line has a no-break space. Use an ordinary one.'],
    [/^```/gm, 'This is a Markdown code fence. Remove it.'],
];
function quoteStarHint(pattern) {
    return ` An unquoted * starts an alias: write a pattern in quotes, as "${pattern}".`;
}
/** The library says which rule was broken; this says what the author probably did. */
function describeSyntaxErrors(errors, text) {
    if (errors.length === 0)
        return [];
    const slips = SLIPS.flatMap(([slip, message]) => Array.from(text.matchAll(slip), ({ index }) => ({ offset: index, message })));
    if (slips.length > 0)
        return slips;
    return errors.map((error) => ({ offset: Math.max(0, error.pos[0]), message: describe(error) }));
}
function describe({ code, message }) {
    if (code === 'BAD_ALIAS' && message.startsWith('Alias'))
        return `Invalid YAML.${quoteStarHint('*')}`;
    if (code === 'TAG_RESOLVE_FAILED')
        return `YAML tags are not supported (${message}). Quote text that starts with "!".`;
    if (code === 'BAD_DQ_ESCAPE')
        return `${message}. Write text with backslashes in single quotes.`;
    return `Invalid YAML: ${message.replace(/\.$/, '')}.`;
}

;// CONCATENATED MODULE: ./src/yaml/parse-full.js




const MAX_ALIASED_VALUES = 2_000_000;
/** Long text counts as several values. */
const CHARACTERS_PER_VALUE = 32;
const TOO_DEEP = `This is nested more than ${yaml_node/* MAX_DEPTH */.l} levels deep.`;
/** Parses any YAML, with the library. */
function parseFull(text) {
    const parser = new dist/* Parser */.iX();
    const tokens = [];
    for (const lexeme of new dist/* Lexer */.JG().lex(text)) {
        for (const token of parser.next(lexeme))
            tokens.push(token);
        if (parser.stack.length > yaml_node/* MAX_DEPTH */.l)
            return { problems: [{ offset: parser.offset - 1, message: TOO_DEEP }] };
    }
    tokens.push(...parser.end());
    // The library's own check for duplicate keys takes quadratic time.
    const documents = [...new dist/* Composer */.Dk({ uniqueKeys: false }).compose(tokens, true, text.length)];
    const problems = describeSyntaxErrors(documents.flatMap(({ errors, warnings }) => [...errors, ...warnings]), text);
    const [first, second] = documents.filter(({ contents }) => !(0,dist/* isScalar */.jn)(contents) || contents.source !== '');
    if (second)
        problems.push({ offset: second.range[0], message: 'A file may hold only one YAML document.' });
    if (problems.length > 0)
        return { problems };
    const converter = new Converter();
    const root = converter.convert(first?.contents ?? null, 0);
    return { root: converter.broken ? undefined : root, problems: converter.problems };
}
/** The library's range of a block collection runs on over comments and line ends. */
function contentEnd(node) {
    if ((0,dist/* isAlias */.Vj)(node) || (0,dist/* isScalar */.jn)(node) || node.flow)
        return node.range[1];
    const last = (0,dist/* isMap */.jh)(node) ? (node.items.at(-1)?.value ?? node.items.at(-1)?.key) : node.items.at(-1);
    return last ? contentEnd(last) : node.range[1];
}
/** Resolves aliases and merge keys. Aliased nodes are shared, but count towards the limits at each use. */
class Converter {
    problems = [];
    broken = false;
    anchors = new Map();
    size = 0;
    aliased = 0;
    depth = 0;
    deepest = 0;
    convert(source, fallbackOffset) {
        if (!source)
            return (0,yaml_node/* plainScalar */.d)('', fallbackOffset);
        if ((0,dist/* isAlias */.Vj)(source))
            return this.follow(source.source, source.range[0]);
        const [sizeBefore, deepestBefore] = [this.size++, this.deepest];
        if (source.anchor)
            this.anchors.set(source.anchor, 'open');
        let node;
        const [offset, end] = [source.range[0], contentEnd(source)];
        this.deepest = ++this.depth;
        if (!(0,dist/* isScalar */.jn)(source)) {
            node = (0,dist/* isMap */.jh)(source)
                ? { kind: 'map', offset, end, pairs: this.pairs(source) }
                : { kind: 'list', offset, end, items: source.items.map((item) => this.convert(item, offset)) };
        }
        else if (source.type === 'PLAIN' && !source.tag) {
            node = { ...(0,yaml_node/* plainScalar */.d)(source.source, offset), end };
        }
        else {
            node = { kind: 'scalar', offset, end, text: source.source };
        }
        if (node.kind === 'scalar')
            this.size += Math.floor((node.text?.length ?? 0) / CHARACTERS_PER_VALUE);
        const height = this.deepest - --this.depth;
        this.deepest = Math.max(this.deepest, deepestBefore);
        if (source.anchor)
            this.anchors.set(source.anchor, { node, size: this.size - sizeBefore, height });
        return node;
    }
    follow(name, offset) {
        const anchor = this.anchors.get(name);
        if (anchor === 'open')
            return this.refuse(offset, `The alias *${name} is inside its own anchor.`);
        if (!anchor) {
            const hint = (this.broken ? '' : (0,nearest_name/* didYouMean */.a)(name, this.anchors.keys())) || quoteStarHint(`*${name}`);
            return this.refuse(offset, `No anchor &${name} comes before this alias.${hint}`);
        }
        if (this.depth + anchor.height > yaml_node/* MAX_DEPTH */.l)
            return this.refuse(offset, TOO_DEEP);
        if (this.aliased + anchor.size > MAX_ALIASED_VALUES) {
            if (this.broken)
                return (0,yaml_node/* plainScalar */.d)('', offset);
            return this.refuse(offset, `Aliases expand to more than the limit of ${MAX_ALIASED_VALUES} values.`);
        }
        this.aliased += anchor.size;
        this.size += anchor.size;
        this.deepest = Math.max(this.deepest, this.depth + anchor.height);
        return anchor.node;
    }
    pairs(map) {
        const own = new Map();
        const inherited = [];
        for (const item of map.items) {
            const keyNode = this.convert(item.key, map.range[0]);
            const offset = item.key?.range[0] ?? map.range[0];
            const value = this.convert(item.value, offset);
            const key = (0,dist/* isScalar */.jn)(item.key) ? item.key.source : keyNode.kind === 'scalar' ? keyNode.text : null;
            if (key === null) {
                this.refuse(offset, 'A key must be a name. If this is a template, render it first.');
            }
            else if (key === '<<' && (0,dist/* isScalar */.jn)(item.key) && item.key.type === 'PLAIN') {
                for (const merged of value.kind === 'list' ? value.items : [value]) {
                    if (merged.kind === 'map')
                        inherited.push(merged.pairs);
                    else if (!this.broken)
                        this.refuse(offset, 'The merge key "<<" takes a mapping or a list of them.');
                }
            }
            else if (own.has(key)) {
                this.problems.push({
                    offset,
                    message: `The key "${key}" is defined twice.`,
                    see: own.get(key)?.offset,
                });
            }
            else {
                own.set(key, { key, offset, value });
            }
        }
        // Inherited keys go last, so that where the first pattern that matches decides, a mapping's own come first.
        for (const pair of inherited.flat())
            if (!own.has(pair.key))
                own.set(pair.key, pair);
        return [...own.values()];
    }
    refuse(offset, message) {
        this.broken = true;
        this.problems.push({ offset, message });
        return (0,yaml_node/* plainScalar */.d)('', offset);
    }
}

// EXTERNAL MODULE: ./src/yaml/parse-simple.js
var parse_simple = __webpack_require__(4241);
;// CONCATENATED MODULE: ./src/yaml/parse-yaml.js


const MAX_CACHED_CHARACTERS = 16 * 1024 * 1024;
/** Most files are the same in a change and in its base. */
const cache = new Map();
let cachedCharacters = 0;
function parseYaml(text) {
    const cached = cache.get(text);
    if (cached)
        return cached;
    const root = (0,parse_simple/* parseSimple */.W)(text);
    const result = root ? { root, problems: [] } : parseFull(text);
    if (cachedCharacters > MAX_CACHED_CHARACTERS) {
        cache.clear();
        cachedCharacters = 0;
    }
    cache.set(text, result);
    cachedCharacters += text.length;
    return result;
}

;// CONCATENATED MODULE: ./src/yaml/source-text.js
const MAX_EXCERPT = 400;
const MAX_MESSAGE = 1000;
/** Turns offsets in one file into lines, columns and excerpts. */
class SourceText {
    file;
    text;
    lineStarts = [0];
    constructor(file, text) {
        this.file = file;
        this.text = text;
        for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1))
            this.lineStarts.push(end + 1);
    }
    locate(offset) {
        let [low, high] = [0, this.lineStarts.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >>> 1;
            if ((this.lineStarts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { file: this.file, line: low + 1, column: offset - (this.lineStarts[low] ?? 0) + 1 };
    }
    diagnose(offset, message) {
        const location = this.locate(offset);
        const start = offset - location.column + 1;
        const end = (this.lineStarts[location.line] ?? this.text.length + 1) - 1;
        return {
            ...location,
            message: clip(message, MAX_MESSAGE),
            excerpt: clip(this.text.slice(start, end), MAX_EXCERPT),
        };
    }
}
function clip(text, length) {
    return text.length > length ? `${text.slice(0, length)}…` : text;
}

;// CONCATENATED MODULE: ./src/yaml/yaml-value.js



const KIND_NAMES = { scalar: 'a single value', list: 'a list', map: 'a mapping' };
/** Undefined if the text is not YAML; `problems` then says why. */
function openYaml(file, text, problems) {
    const source = new SourceText(file, text);
    const parsed = parseYaml(text);
    for (const { offset, message, see } of parsed.problems) {
        const first = see === undefined ? '' : ` The first is on line ${source.locate(see).line}.`;
        problems.add(source.diagnose(offset, message + first));
    }
    return parsed.root && new YamlValue(parsed.root, source, problems);
}
/** A value in a file, which knows where it is and can report a problem there. */
class YamlValue {
    node;
    source;
    problems;
    pair;
    constructor(node, source, problems, 
    /** The key that it stands under; a list's items share the list's. */
    pair) {
        this.node = node;
        this.source = source;
        this.problems = problems;
        this.pair = pair;
    }
    get location() {
        return this.source.locate(this.node.offset);
    }
    get isEmpty() {
        return this.node.kind === 'scalar' && this.node.text === null;
    }
    get name() {
        return this.pair?.key ?? '';
    }
    get key() {
        if (!this.pair)
            return this;
        return this.child({ ...(0,yaml_node/* plainScalar */.d)(this.pair.key, this.pair.offset), text: this.pair.key }, this.pair);
    }
    fail(message) {
        this.problems.add(this.source.diagnose(this.node.offset, message));
    }
    /** Reports a name that refers to nothing, unless an unreadable file may be the cause. */
    failReference(message) {
        if (!this.problems.namesInDoubt || this.problems.isEmpty)
            this.fail(message);
    }
    /** Reports that this is not what was `expected`, such as "a list". */
    failKind(expected) {
        const { node } = this;
        const subject = this.pair?.value === node ? ` for "${this.name}"` : this.pair ? ` in "${this.name}"` : '';
        const found = node.kind === 'scalar' && node.text !== null ? `"${node.text.slice(0, 60)}"` : KIND_NAMES[node.kind];
        this.fail(`Expected ${expected}${subject}, but found ${this.isEmpty ? 'nothing' : found}.`);
    }
    warn(message) {
        this.problems.notices.push({ level: 'warning', message, location: this.location });
    }
    find(key) {
        const pair = this.node.kind === 'map' ? this.node.pairs.find((other) => other.key === key) : undefined;
        return pair && this.child(pair.value, pair);
    }
    /** The value under a key. One that is missing is empty, and stands where this does. */
    get(key) {
        return this.find(key) ?? this.child((0,yaml_node/* plainScalar */.d)('', this.node.offset), this.pair);
    }
    /** A list's item. A single value is its own only item. */
    at(index) {
        const item = this.node.kind === 'list' ? this.node.items[index] : undefined;
        return item ? this.child(item, this.pair) : this;
    }
    /** The items of a list, or a single value as a list of one. */
    oneOrMany() {
        if (this.node.kind === 'list')
            return this.node.items.map((item) => this.child(item, this.pair));
        return this.isEmpty ? [] : [this];
    }
    items() {
        if (this.node.kind === 'list' || this.isEmpty)
            return this.oneOrMany();
        this.failKind('a list');
        return [];
    }
    /** The values of a mapping, each with its `name`. */
    members() {
        if (this.node.kind === 'map')
            return this.node.pairs.map((pair) => this.child(pair.value, pair));
        if (!this.isEmpty)
            this.failKind('a mapping');
        return [];
    }
    child(node, pair) {
        return new YamlValue(node, this.source, this.problems, pair);
    }
}


/***/ })

};
