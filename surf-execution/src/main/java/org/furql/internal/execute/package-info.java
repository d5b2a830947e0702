/** The way into this module: it makes the operators of a physical plan, and runs them. */
@NullMarked
package org.furql.internal.execute;

import org.jspecify.annotations.NullMarked;
