import { build, buildIfStale } from './build/dist.mjs';
import { ensureInstalled } from './lib/install.mjs';

await ensureInstalled();
const built = await (process.argv.includes('--if-stale') ? buildIfStale() : build());
process.exitCode = built ? 0 : 1;
