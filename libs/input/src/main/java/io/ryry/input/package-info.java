/** What users hand in: text files, named options, and the errors that refuse them. */
@NullMarked
package io.ryry.input;

import org.jspecify.annotations.NullMarked;
