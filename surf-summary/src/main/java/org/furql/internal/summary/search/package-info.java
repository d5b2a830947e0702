/** Tries the candidate statements on a sample, and keeps those that neither chance nor a simpler statement explains. */
@NullMarked
package org.furql.internal.summary.search;

import org.jspecify.annotations.NullMarked;
