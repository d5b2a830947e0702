/** Checks a syntax tree and turns it into a plan. It reads no data. */
@NullMarked
package org.furql.internal.compiler;

import org.jspecify.annotations.NullMarked;
