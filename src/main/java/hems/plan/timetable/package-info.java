/** What a plan asks of each device: as rows in the terms that devices take, and in plain words. */
package hems.plan.timetable;
