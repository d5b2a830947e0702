/** The memory that queries may take, and the files that take what does not fit in it. */
@NullMarked
package org.furql.internal.memory;

import org.jspecify.annotations.NullMarked;
