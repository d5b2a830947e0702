/**
 * Finds a graph's linguistic summaries (Yager, 1982): the true statements "Q of the X that are B are A". It reads the
 * degree index, and runs no query.
 */
@NullMarked
package org.furql.internal.summary;

import org.jspecify.annotations.NullMarked;
