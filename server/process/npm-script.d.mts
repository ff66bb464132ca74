/** Whether this process is Greenbar's `npm start` or `npm run dev`. */
export function isOwnNpmScript(): boolean;

/**
 * npm passes SIGTERM only to the shell that it put between itself and the
 * script, so all that the script sees is the end of its parent.
 */
export function whenNpmIsGone(stop: () => void): void;
