/** The shower's settings, and the exception for every fault that a user can mend. */
package org.sextant.core;
