package org.ductile.methods.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ductile.events.Category;
import org.ductile.events.Job;
import org.ductile.events.Suite;
import org.jspecify.annotations.Nullable;

/**
 * Records whose statistics are reported together.
 *
 * @param pga for a bin, the PGA that its members are scaled to, g
 * @param members places in the job's suite
 */
public record Group(String name, @Nullable Double pga, List<Integer> members) {
    /** The bins of a job, or its groups by category, or none. */
    public static List<Group> of(Job job) {
        return Bins.of(job.getRequest()).map(bins -> bins.groups(job)).orElseGet(() -> byCategory(job));
    }

    /** The factor on a member in this group. */
    public double factor(Job job, int member) {
        return pga == null
                ? job.getDraft().getRecords().get(member).getScaleFactor()
                : pga / job.getSuite().get(member).getInfo().getPga();
    }

    private static List<Group> byCategory(Job job) {
        Suite suite = job.getRequest().getRecords();
        if (suite == null || suite.getGroupBy().isEmpty()) {
            return List.of();
        }
        Map<String, List<Integer>> members = new TreeMap<>();
        for (int index = 0; index < job.getSuite().size(); index++) {
            List<String> names = List.of("");
            for (Category category : suite.getGroupBy().stream().distinct().toList()) {
                List<String> labels =
                        Categories.labels(category, job.getSuite().get(index).getInfo());
                names = names.stream()
                        .flatMap(name -> labels.stream().map(label -> name.isEmpty() ? label : name + ", " + label))
                        .toList();
            }
            for (String name : names) {
                members.computeIfAbsent(name, key -> new ArrayList<>()).add(index);
            }
        }
        return members.entrySet().stream()
                .map(group -> new Group(group.getKey(), null, group.getValue()))
                .toList();
    }
}
