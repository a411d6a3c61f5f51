export const stillness = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * Clears a canvas and sizes it for the screen, so that drawing is sharp and in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 */
export function blank(canvas) {
  const { clientWidth: width, clientHeight: height } = canvas;
  const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  const pen = penOf(canvas);
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  return { pen, width, height };
}

/** @param {HTMLCanvasElement} canvas */
export function penOf(canvas) {
  const pen = canvas.getContext("2d");
  if (!pen) throw new Error("this browser cannot draw on a canvas");
  return pen;
}

/**
 * Draws on every frame for as long as there is movement. The result draws now, and wakes it again.
 * @param {() => void} draw
 * @param {() => boolean} moving
 */
export function animation(draw, moving) {
  let frame = 0;
  const step = () => {
    cancelAnimationFrame(frame);
    draw();
    if (moving()) frame = requestAnimationFrame(step);
  };
  return step;
}
