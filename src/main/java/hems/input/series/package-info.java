/** Values that vary in time, in each of their forms, resampled to the slots of the plan. */
package hems.input.series;
