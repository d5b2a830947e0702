/** Turns a FUDGE query into the plan that FURQL has too. It sees the graph only through facts that it is given. */
@NullMarked
package org.furql.internal.fudge;

import org.jspecify.annotations.NullMarked;
