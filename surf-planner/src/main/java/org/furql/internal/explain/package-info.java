/** Prints a plan for people to read. Nothing parses what it prints. */
@NullMarked
package org.furql.internal.explain;

import org.jspecify.annotations.NullMarked;
