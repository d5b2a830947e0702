/** What statements are made of: the sets that they are about, and what can be said of a member. */
@NullMarked
package org.furql.internal.summary.feature;

import org.jspecify.annotations.NullMarked;
