// temporal-polyfill extends Intl.DateTimeFormat as it loads. Its durations never use one, so on an
// engine without it an empty class will do.

import "./formatjs.js";

Intl.DateTimeFormat ??= /** @type {any} */ (class {});
