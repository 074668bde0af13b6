package org.permutiple.report.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.SelfLoopDistributionStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.permutiple.theory.graph.Diagram;

/**
 * Places one connected part of a diagram, by the Eclipse Layout Kernel's layered algorithm.
 *
 * @param size the room it takes
 * @param nodes its vertices
 * @param arcs its arcs
 */
record GraphLayout(Box size, List<PlacedNode> nodes, List<PlacedArc> arcs) {
  /** Labels are set in a monospaced font, so that their size is known without the font. */
  static final double CHAR_WIDTH = 8;

  static final double LINE_HEIGHT = 16;
  private static final double NODE_SIZE = 40;
  private static final double PORT_SPACING = 14;

  /** A rectangle, or with no size a point. */
  record Box(double x, double y, double width, double height) {
    static Box of(ElkShape shape) {
      return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }
  }

  /** A vertex in its place. */
  record PlacedNode(Diagram.Node node, Box box) {}

  /** An arc's corners from tail to head, and its label's place if it has one. */
  record PlacedArc(List<Box> points, List<String> lines, Optional<Box> label) {}

  static GraphLayout of(Diagram diagram, int group) {
    ElkNode graph = configured(ElkGraphUtil.createGraph());
    Map<Integer, ElkNode> nodes = new LinkedHashMap<>();
    for (int i = 0; i < diagram.nodes().size(); i++) {
      if (diagram.nodes().get(i).group() == group) {
        int index = i;
        long ends =
            diagram.arcs().stream()
                .filter(arc -> (arc.from() == index) != (arc.to() == index))
                .count();
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(
            Math.max(NODE_SIZE, (diagram.nodes().get(i).label().length() + 3) * CHAR_WIDTH),
            Math.max(NODE_SIZE, (double) (ends + 1) * PORT_SPACING));
        node.setProperty(
            LayeredOptions.EDGE_ROUTING_SELF_LOOP_DISTRIBUTION, SelfLoopDistributionStrategy.NORTH);
        nodes.put(i, node);
      }
    }
    Map<ElkEdge, Diagram.Arc> edges = new LinkedHashMap<>();
    for (Diagram.Arc arc : diagram.arcs()) {
      if (nodes.containsKey(arc.from())) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(arc.from()), nodes.get(arc.to()));
        if (!arc.labels().isEmpty()) {
          int longest = arc.labels().stream().mapToInt(String::length).max().orElseThrow();
          ElkGraphUtil.createLabel("label", edge)
              .setDimensions(longest * CHAR_WIDTH + 4, arc.labels().size() * LINE_HEIGHT + 2);
          edge.getLabels()
              .get(0)
              .setProperty(CoreOptions.EDGE_LABELS_INLINE, arc.from() != arc.to());
        }
        edges.put(edge, arc);
      }
    }
    new RecursiveGraphLayoutEngine().layout(graph, new BasicProgressMonitor());
    return new GraphLayout(
        Box.of(graph),
        nodes.entrySet().stream()
            .map(
                entry ->
                    new PlacedNode(diagram.nodes().get(entry.getKey()), Box.of(entry.getValue())))
            .toList(),
        edges.entrySet().stream().map(entry -> placed(entry.getKey(), entry.getValue())).toList());
  }

  private static ElkNode configured(ElkNode graph) {
    graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
    graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(CoreOptions.PADDING, new ElkPadding(16));
    graph.setProperty(CoreOptions.SPACING_NODE_SELF_LOOP, 20.0);
    graph.setProperty(CoreOptions.SPACING_EDGE_EDGE, 12.0);
    graph.setProperty(CoreOptions.SPACING_EDGE_NODE, 14.0);
    graph.setProperty(CoreOptions.SPACING_EDGE_LABEL, 4.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 20.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 24.0);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    return graph;
  }

  private static PlacedArc placed(ElkEdge edge, Diagram.Arc arc) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Box> points =
        new ArrayList<>(List.of(new Box(section.getStartX(), section.getStartY(), 0, 0)));
    section.getBendPoints().forEach(bend -> points.add(new Box(bend.getX(), bend.getY(), 0, 0)));
    points.add(new Box(section.getEndX(), section.getEndY(), 0, 0));
    return new PlacedArc(points, arc.labels(), edge.getLabels().stream().findFirst().map(Box::of));
  }
}
