/** Internal: reading the shell's entries, from a keyboard or a pipe. It knows nothing of how a query runs. */
@NullMarked
package org.furql.internal.shell;

import org.jspecify.annotations.NullMarked;
