/** The Fuseki of {@code furql serve}: its routes, and the guards in front of them. Internal. */
@NullMarked
package org.furql.internal.server;

import org.jspecify.annotations.NullMarked;
