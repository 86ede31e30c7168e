package dev.inquest.core;

import java.util.List;

/**
 * The part of a hierarchy that some sentences are about, small enough to be drawn.
 *
 * @param noun what a node is, such as "feature"; its plural adds an s
 * @param size the number of nodes in the whole hierarchy
 * @param omitted how many of those that the sentences name have found no room
 */
public record Outline(String noun, List<Node> roots, int size, int omitted) {
  public Outline {
    roots = List.copyOf(roots);
  }

  /**
   * A node that is shown.
   *
   * @param name as the subject of a symptom has it
   * @param named whether the sentences name it
   * @param hidden how many nodes below it are not shown, apart from those below a shown child
   */
  public record Node(String name, boolean named, List<Group> groups, int hidden) {
    public Node {
      groups = List.copyOf(groups);
    }
  }

  /**
   * Children of which from {@code least} to {@code most} go with their parent.
   *
   * @param size the number of these children, shown or not
   */
  public record Group(int least, int most, int size, List<Node> shown) {
    public Group {
      shown = List.copyOf(shown);
    }
  }
}
