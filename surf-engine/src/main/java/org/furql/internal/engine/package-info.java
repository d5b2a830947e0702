/**
 * Takes a query from its text to its answers: compiles it, chooses its route, and keeps what queries on one version of
 * the data share.
 */
@NullMarked
package org.furql.internal.engine;

import org.jspecify.annotations.NullMarked;
