/**
 * SURF's public API, which starts at {@link org.furql.Surf}. It takes and gives Jena's types. Every package under
 * {@code org.furql.internal} may change in any release.
 */
@NullMarked
package org.furql;

import org.jspecify.annotations.NullMarked;
