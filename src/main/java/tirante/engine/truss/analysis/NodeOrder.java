package tirante.engine.truss.analysis;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Orders the nodes by minimum degree, which keeps the Cholesky factor sparse however the document numbers them. EJML
 * has no such ordering of its own.
 */
final class NodeOrder {
    private NodeOrder() {}

    /** Takes the node with the fewest neighbours again and again. Eliminating a node joins all its neighbours. */
    static int[] of(NumberedTruss truss) {
        BitSet[] neighbours = new BitSet[truss.nodeCount];
        Arrays.setAll(neighbours, node -> new BitSet());
        for (int bar = 0; bar < truss.barCount; bar++) {
            neighbours[truss.from[bar]].set(truss.to[bar]);
            neighbours[truss.to[bar]].set(truss.from[bar]);
        }
        int[] degrees = new int[truss.nodeCount];
        Arrays.setAll(degrees, node -> neighbours[node].cardinality());
        int[] order = new int[truss.nodeCount];
        for (int place = 0; place < order.length; place++) {
            int next = leastOf(degrees);
            order[place] = next;
            degrees[next] = Integer.MAX_VALUE;
            BitSet joined = neighbours[next];
            for (int node = joined.nextSetBit(0); node >= 0; node = joined.nextSetBit(node + 1)) {
                neighbours[node].or(joined);
                neighbours[node].clear(node);
                neighbours[node].clear(next);
                degrees[node] = neighbours[node].cardinality();
            }
        }
        return order;
    }

    private static int leastOf(int[] degrees) {
        int least = 0;
        for (int node = 1; node < degrees.length; node++) {
            if (degrees[node] < degrees[least]) {
                least = node;
            }
        }
        return least;
    }
}
