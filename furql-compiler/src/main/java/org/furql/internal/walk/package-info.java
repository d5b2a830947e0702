/** A path as an RDF term, which is what PATH binds, and the functions that read one. */
@NullMarked
package org.furql.internal.walk;

import org.jspecify.annotations.NullMarked;
