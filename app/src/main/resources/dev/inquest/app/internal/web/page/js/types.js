// The shapes of the API's JSON, as docs/web-api.md describes them.

/** @typedef {{name: string, id: string, iri?: string, definition?: string}} Term */
/** @typedef {{reading?: string, terms?: Term[], notes?: {kind: string, text: string}[]}} Gloss */
/** @typedef {{text: string, source: string, suspect: boolean} & Kin & Gloss} Sentence */
/** @typedef {{family?: string, instances?: number}} Kin */
/** @typedef {Record<string, Sentence>} Sentences */
/** @typedef {"yes" | "no" | "skip"} Verdict */
/** @typedef {{kind: "positive" | "negative" | "possible", ids: string[]}} TestCase */
/** @typedef {{ids: string[], probability: number}} Diagnosis */
/** @typedef {{items: Diagnosis[], complete: boolean, ranked: boolean}} Diagnoses */
/** @typedef {{id: string, with: string[], lost: number, firstLost: string[], redundant: boolean}} Fix */
/** @typedef {{items: string[][], complete: boolean}} Conflicts */
/** @typedef {{id: string, denied: boolean, conflict?: Symptom}} Reason */
/** @typedef {{activity: string, seconds: number, calls: number, urgent: boolean}} Work */
/** @typedef {{state: "reading" | "broken", message?: string, remedy?: string}} FileState */
/** @typedef {{version: number, revision: number, work?: Work, file?: FileState, inquiry?: Inquiry}} State */

/**
 * @typedef {object} Symptom
 * @property {string} kind
 * @property {string} subject
 * @property {boolean} root
 * @property {string} text
 * @property {boolean} [acceptable]
 * @property {string[]} [explanation]
 * @property {{id: string, depth: number, pieces?: string[]}[]} [argument]
 */

/**
 * @typedef {object} Answer
 * @property {number} number
 * @property {"yes" | "no" | "judged" | "skipped" | "volunteered"} answer
 * @property {string[]} asked
 * @property {Record<string, string>} [ruledOut]
 * @property {string} [scenario]
 * @property {TestCase[]} tests
 */

/**
 * @typedef {object} Query
 * @property {string} prompt
 * @property {Record<string, string>} [ruledOut]
 * @property {string[]} ids
 * @property {string} [probe]
 * @property {string[]} [observed]
 * @property {string} [scenario]
 * @property {number[]} positive
 * @property {number[]} negative
 * @property {number[]} neutral
 * @property {string[]} [conflict]
 * @property {string} [family]
 * @property {string[]} [doubted]
 * @property {boolean} [selections]
 */

/** @typedef {{noun: string, size: number, omitted: number, roots: OutlineNode[]}} Outline */
/** @typedef {{least: number, most: number, size: number, shown: OutlineNode[]}} OutlineGroup */
/**
 * @typedef {{name: string, named: boolean, symptom?: string, root?: boolean, accepted: boolean,
 *   hidden: number, groups: OutlineGroup[]}} OutlineNode
 */

/**
 * @typedef {{role?: string, readAs?: string, roles?: Record<string, string>,
 *   companions?: string[]}} Guess
 */

/**
 * @typedef {object} Repair
 * @property {string} [name]
 * @property {string} [message]
 * @property {string[]} [added]
 * @property {string[]} [solutionLines]
 * @property {boolean} [complete]
 */

/**
 * @typedef {object} Inquiry
 * @property {string} title
 * @property {string} logic
 * @property {string} noun
 * @property {string} savedIn
 * @property {"working" | "ask" | "done" | "no-fault" | "no-repair" | "no-question" | "undecided"} step
 * @property {string} [message]
 * @property {boolean} [stopped]
 * @property {boolean} [device]
 * @property {boolean} [selections]
 * @property {Sentences} sentences
 * @property {number} resumed
 * @property {number} reloads
 * @property {string[]} accepted
 * @property {{notes: string[], text?: string[]}} [reload]
 * @property {Answer[]} answers
 * @property {string[]} scenarios
 * @property {string} [atHand]
 * @property {string[]} warnings
 * @property {string[]} stale
 * @property {string[]} [chosen]
 * @property {Diagnoses} [leading]
 * @property {Query} [query]
 * @property {string[]} [found]
 * @property {{background: string[], tests: TestCase[], answers: number[]}} [clash]
 * @property {Diagnoses} [diagnoses]
 * @property {{id: string, probability: number}[]} [likeliest]
 * @property {string[]} [wrong]
 * @property {string[]} [cleared]
 * @property {{items: Symptom[], complete: boolean}} [symptoms]
 * @property {Conflicts} [conflicts]
 * @property {Outline} [outline]
 * @property {Symptom[]} [why]
 * @property {Reason[]} [reasons]
 * @property {string[]} [inferred]
 * @property {{id: string, answers?: number[], text: string}[]} [eliminated]
 * @property {{answers: number[], text: string}} [sweep]
 * @property {{settled: number, total: number, text: string, atStart?: string}} [faults]
 * @property {number} slips
 * @property {number} [confidence]
 * @property {number[]} [setAside]
 * @property {Repair} [repair]
 * @property {Fix[]} [fixes]
 * @property {Fix[]} [removals]
 * @property {Record<string, string>} [replacements]
 * @property {Record<string, string>} [unfinished]
 */

/**
 * @typedef {{id: string, title: string, answers: number, started: string, changed: string,
 *   damaged: boolean, number?: number, contents?: string[]}} Stored
 */

/**
 * @typedef {object} Start
 * @property {string} [given]
 * @property {{id: string, title: string, description: string}[]} examples
 * @property {Stored[]} stored
 * @property {{name: string, description: string}[]} roles
 * @property {{name: string, description: string, repeatable: boolean, argument: string}[]} options
 * @property {{bytes: number, unpackedBytes: number, files: number}} limits
 */

export {};
