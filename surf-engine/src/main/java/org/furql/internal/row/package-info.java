/**
 * Rows as the engine holds them: a term is an int, the current row is an array of slots, and a step passes it on with
 * its degree. Nothing here is safe to share between threads.
 */
@NullMarked
package org.furql.internal.row;

import org.jspecify.annotations.NullMarked;
