package greenbar.machine;

/**
 * What a machine does where the standard leaves a program's meaning open.
 *
 * @param loopsRunOnce whether a DO runs once even when it starts past its end
 * @param stopsOnUnset whether reading a variable that has no value stops the job
 * @param stopsOnRangeFault whether a range fault stops the job, instead of giving nines or zero
 * @param testsLastCard whether sense switch 9 is the reader's last-card indicator
 */
public record Conduct(
    boolean loopsRunOnce, boolean stopsOnUnset, boolean stopsOnRangeFault, boolean testsLastCard) {}
