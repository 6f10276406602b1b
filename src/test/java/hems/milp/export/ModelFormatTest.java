package hems.milp.export;

import static org.assertj.core.api.Assertions.assertThat;

import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import org.junit.jupiter.api.Test;

/** The expected texts are ones that glpsol and cbc read. */
class ModelFormatTest {
  @Test
  void lpHasEveryDigitAndARowForEachSide() {
    assertThat(small(ModelFormat.LP))
        .isEqualTo(
            """
            Minimize
             Obj: +0.3333333333333333 _2nd_pump_0 +0 level_1 -1.5 constant
            Subject to
             band_0_lhs: +1 _2nd_pump_0 -1.0E-7 level_1 >= 0.5
             band_0_rhs: +1 _2nd_pump_0 -1.0E-7 level_1 <= 2
             constant_is_1: +1 constant = 1
            Bounds
             0 <= _2nd_pump_0 <= 3
             -2 <= level_1
             1 <= constant <= 1
            Generals
             _2nd_pump_0
            End
            """);
  }

  @Test
  void soHasMps() {
    assertThat(small(ModelFormat.MPS))
        .isEqualTo(
            """
            NAME hems FREE
            ROWS
             N COST
             G band_0_lhs
             L band_0_rhs
             E constant_is_1
            COLUMNS
             MARKER 'MARKER' 'INTORG'
             _2nd_pump_0 COST 0.3333333333333333
             _2nd_pump_0 band_0_lhs 1
             _2nd_pump_0 band_0_rhs 1
             MARKER 'MARKER' 'INTEND'
             level_1 COST 0
             level_1 band_0_lhs -1.0E-7
             level_1 band_0_rhs -1.0E-7
             constant COST -1.5
             constant constant_is_1 1
            RHS
             RHS band_0_lhs 0.5
             RHS band_0_rhs 2
             RHS constant_is_1 1
            BOUNDS
             LO BOUND _2nd_pump_0 0
             UP BOUND _2nd_pump_0 3
             LO BOUND level_1 -2
             PL BOUND level_1
             LO BOUND constant 1
             UP BOUND constant 1
            ENDATA
            """);
  }

  private static String small(ModelFormat format) {
    LinearModel model = new LinearModel();
    Variable pump = model.integer("2nd pump", 0, 3);
    Variable level = model.variable("level", -2, Double.POSITIVE_INFINITY);
    model.between("band", 0.5, Sum.of(pump).plus(-1e-7, level), 2);
    return format.write(model, Sum.of(1.0 / 3, pump).plus(-1.5));
  }
}
