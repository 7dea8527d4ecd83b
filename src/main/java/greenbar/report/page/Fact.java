package greenbar.report.page;

import greenbar.job.JobResult;
import greenbar.report.JobSummary;
import java.util.List;

/** A labelled figure or phrase. */
record Fact(String label, String value) {
  static List<Fact> of(JobResult result) {
    return JobSummary.rows(result).entrySet().stream()
        .map(row -> new Fact(row.getKey(), row.getValue()))
        .toList();
  }
}
