/** Reads Les Houches events in the HDF5 format LHEH5. */
package org.sextant.io.internal.hdf5;
