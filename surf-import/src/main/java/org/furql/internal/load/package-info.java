/**
 * Internal: one load from start to end: it tells each file's format, runs the readers, and checks that the options
 * found what they name.
 */
@NullMarked
package org.furql.internal.load;

import org.jspecify.annotations.NullMarked;
