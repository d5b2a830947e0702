/** The operators that join rows with those of nested pipelines, of hash tables, and of other services. */
@NullMarked
package org.furql.internal.join;

import org.jspecify.annotations.NullMarked;
