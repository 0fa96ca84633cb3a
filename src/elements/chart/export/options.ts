export interface ChartImageOptions {
  /** Pixels of the image for each CSS pixel. By default it is the screen's ratio. In an SVG, only dense marks have pixels. */
  readonly scale?: number;
  /** Any CSS colour, such as `transparent`. By default it is the colour behind the chart. */
  readonly background?: string;
  /** A margin around the chart, in CSS pixels. */
  readonly padding?: number;
}
