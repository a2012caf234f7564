/** Red, green, blue and alpha for each pixel, as in a canvas. */
export interface Rgba {
  data: Uint8ClampedArray
  width: number
  height: number
}

/** One brightness for each pixel. */
export interface Grey {
  values: Uint8ClampedArray
  width: number
  height: number
}

/** Transparent pixels take the brightness `backdrop`, since a code is often drawn on nothing. */
export function toGrey({ data, width, height }: Rgba, backdrop: number): Grey {
  const values = new Uint8ClampedArray(width * height)
  for (let pixel = 0, at = 0; pixel < values.length; pixel++, at += 4) {
    const brightness = 0.299 * (data[at] ?? 0) + 0.587 * (data[at + 1] ?? 0) + 0.114 * (data[at + 2] ?? 0)
    values[pixel] = backdrop + ((brightness - backdrop) * (data[at + 3] ?? 0)) / 255
  }
  return { values, width, height }
}

export function toRgba({ values, width, height }: Grey): Rgba {
  const data = new Uint8ClampedArray(values.length * 4)
  const pixels = new Uint32Array(data.buffer)
  for (let at = 0; at < values.length; at++) pixels[at] = 0xff000000 | ((values[at] ?? 0) * 0x010101)
  return { data, width, height }
}

export function hasTransparency({ data }: Rgba): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return true
  return false
}

export function invert(image: Grey): Grey {
  return { ...image, values: image.values.map((value) => 255 - value) }
}

/** Shrinks in halving steps, so that every pixel counts. */
export function rescale(image: Grey, factor: number): Grey {
  if (factor === 1) return image
  if (factor < 0.5) return rescale(rescale(image, 0.5), factor * 2)
  const [width, height] = [Math.ceil(image.width * factor), Math.ceil(image.height * factor)]
  return draw(width, height, (x, y) => sample(image, (x + 0.5) / factor - 0.5, (y + 0.5) / factor - 0.5))
}

/** Pushes the middle of the image sideways and down, by shares of its size. This can flatten a code on cloth or a bottle. */
export function bend(image: Grey, right: number, down: number): Grey {
  const { width, height } = image
  return draw(width, height, (x, y) => {
    const bulge = Math.sin((Math.PI * x) / width) * Math.sin((Math.PI * y) / height)
    return sample(image, x - right * width * bulge ** 2, y - down * height * bulge ** 2)
  })
}

/** Raises each pixel's difference from its neighbours, which parts modules that a soft lens ran together. */
export function sharpen(image: Grey): Grey {
  const { values, width } = image
  const sharpened = values.map((value, at) => {
    const near = (offset: number) => values[at + offset] ?? value
    return 5 * value - near(-1) - near(1) - near(-width) - near(width)
  })
  return { ...image, values: sharpened }
}

function draw(width: number, height: number, brightnessAt: (x: number, y: number) => number): Grey {
  const values = new Uint8ClampedArray(width * height)
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) values[y * width + x] = brightnessAt(x, y)
  return { values, width, height }
}

/** The brightness between pixels, mixed from the four around. */
function sample({ values, width, height }: Grey, atX: number, atY: number): number {
  const x = Math.min(Math.max(atX, 0), width - 1)
  const y = Math.min(Math.max(atY, 0), height - 1)
  const [left, right, top, bottom] = [Math.floor(x), Math.ceil(x), Math.floor(y), Math.ceil(y)]
  const above = mix(values[top * width + left], values[top * width + right], x - left)
  const below = mix(values[bottom * width + left], values[bottom * width + right], x - left)
  return mix(above, below, y - top)
}

const mix = (from = 0, to = 0, share = 0) => from + (to - from) * share
