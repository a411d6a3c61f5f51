/** The i-Telex protocol, by which teleprinters call each other over TCP, and the keyer that calls one. */
@NullMarked
package io.ryry.keying.itelex;

import org.jspecify.annotations.NullMarked;
