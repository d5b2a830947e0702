/** Writes matches as standard SPARQL over reified triples: the flat query of Pivert, Slama and Thion. */
@NullMarked
package org.furql.internal.flat;

import org.jspecify.annotations.NullMarked;
