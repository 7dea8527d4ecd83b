package greenbar.network;

/** Where a network came from, so that an error can name a node's row in its file. */
final class Origin {
  private final String name;
  private final int columns;
  private final int[] rowOfNode;
  private final int[] columnOfFlow;

  Origin(String name, int columns, int[] rowOfNode, int[] columnOfFlow) {
    this.name = name;
    this.columns = columns;
    this.rowOfNode = rowOfNode;
    this.columnOfFlow = columnOfFlow;
  }

  static Origin ofCode(int columns) {
    return new Origin("network", columns, new int[0], new int[0]);
  }

  String name() {
    return name;
  }

  String placeOfNode(int node) {
    return place(node, 1);
  }

  String placeOfSupply(Flow flow, int node) {
    return rowOfNode.length == 0 ? name : place(node, columnOfFlow[flow.index()]);
  }

  private String place(int node, int column) {
    return rowOfNode.length == 0 ? name : name + ":" + rowOfNode[node] + ":" + column;
  }

  String label(int node) {
    return label(node / columns, node % columns);
  }

  static String label(int n, int m) {
    return "(" + n + "," + m + ")";
  }
}
