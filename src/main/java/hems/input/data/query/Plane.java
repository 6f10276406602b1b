package hems.input.data.query;

/** The surface and the part of the sunlight that an irradiance column is about. */
public enum Plane {
  /** All light on the plane of the panels. */
  PANEL,
  /** All light on level ground. */
  HORIZONTAL,
  /** Only the direct, the diffuse or the reflected light. */
  COMPONENT,
  /** Such a part of the light on the plane of the panels. */
  PANEL_COMPONENT
}
