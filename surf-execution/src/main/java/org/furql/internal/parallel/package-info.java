/** Shares the rows of a pipeline out among threads. */
@NullMarked
package org.furql.internal.parallel;

import org.jspecify.annotations.NullMarked;
