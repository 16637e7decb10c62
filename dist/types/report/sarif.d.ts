import type { Report } from './report.js';
export declare function renderSarif(report: Report): string;
