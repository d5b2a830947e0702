/**
 * FURQL's own functions and aggregates, in the form in which ARQ evaluates them. They read nothing but their arguments.
 */
@NullMarked
package org.furql.internal.function;

import org.jspecify.annotations.NullMarked;
