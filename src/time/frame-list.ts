export interface FrameTask {
  /** Its index in the list, or -1. */
  slot: number;
  /** `now` is its clock's, which spares each of many tasks the asking. */
  draw(now: number): void;
  /** Takes what `draw` threw. Must not throw. */
  crash(error: unknown): void;
}

/** The tasks that draw on every frame, in the order in which they were added. */
export class FrameList {
  size = 0;
  readonly #tasks: (FrameTask | undefined)[] = [];
  #drawing = false;

  add(task: FrameTask): void {
    task.slot = this.#tasks.push(task) - 1;
    this.size++;
  }

  remove(task: FrameTask): void {
    // A hole keeps the order, and keeps a frame that is under way on track.
    this.#tasks[task.slot] = undefined;
    task.slot = -1;
    this.size--;
    this.#compact();
  }

  /** Draws each task once. One that is added meanwhile waits for the next frame. */
  draw(now: number): void {
    const tasks = this.#tasks;
    const count = tasks.length;
    this.#drawing = true;
    for (let slot = 0; slot < count; slot++) {
      const task = tasks[slot];
      try {
        task?.draw(now);
      } catch (error) {
        task?.crash(error);
      }
    }
    this.#drawing = false;
    this.#compact();
  }

  /** Closes the holes once they outnumber the tasks, which keeps removal O(1) on average. */
  #compact(): void {
    const tasks = this.#tasks;
    if (this.#drawing || tasks.length <= 2 * this.size) return;
    let slot = 0;
    for (const task of tasks) {
      if (!task) continue;
      task.slot = slot;
      tasks[slot++] = task;
    }
    tasks.length = slot;
  }
}
