/** Reads a SAP2000 text model as a truss, and lists all that it leaves out or reinterprets. */
@NullMarked
package tirante.engine.truss.sap;

import org.jspecify.annotations.NullMarked;
