// The conditions of a run: the build profile, the stack's size and the heap's limit.
import { ChevronDown } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { formatSize, parseSize } from '../../common/sizes';
import { usePane, usePaneActions } from '../pane-context';
import { PopoverButton, PopoverChoice } from './popover-button';
import { Segmented } from './segmented';

const KIB = 2 ** 10;
const MIB = 2 ** 20;

const STACK_PRESETS = [
  { size: 8 * MIB, name: 'Linux and macOS main thread' },
  { size: 2 * MIB, name: 'Spawned or test thread' },
  { size: MIB, name: 'Windows main thread' },
  { size: 16 * KIB, name: 'Microcontroller' },
];
const HEAP_PRESETS = [undefined, 64 * MIB, MIB, 64 * KIB, KIB];
const PROFILES = [
  { value: 'debug', label: 'Debug' },
  { value: 'release', label: 'Release' },
] as const;
const OOM_POLICIES = [
  { value: 'abort', label: 'Abort' },
  { value: 'panic', label: 'Unwind' },
] as const;

function limitWords(limit: number | undefined): string {
  return limit === undefined ? 'No limit' : formatSize(limit);
}

export function SettingsBar(): ReactNode {
  const { profile, stack, heapLimit, oom } = usePane((pane) => pane.settings);
  const { configure } = usePaneActions();
  return (
    <div className="settings-bar">
      <Segmented
        label="Build profile"
        value={profile}
        options={PROFILES}
        onChange={(value) => configure({ profile: value })}
      />
      <PopoverButton title="Stack size" face={<Face name="Stack" value={formatSize(stack)} />}>
        {STACK_PRESETS.map(({ size, name }) => (
          <PopoverChoice key={size} isCurrent={size === stack} onChoose={() => configure({ stack: size })}>
            {name} <span className="muted">{formatSize(size)}</span>
          </PopoverChoice>
        ))}
        <SizeForm onSubmit={(size) => configure({ stack: size })} />
      </PopoverButton>
      <PopoverButton title="Heap limit" face={<Face name="Heap" value={limitWords(heapLimit)} />}>
        {HEAP_PRESETS.map((limit) => (
          <PopoverChoice
            key={limit ?? 'none'}
            isCurrent={limit === heapLimit}
            onChoose={() => configure({ heapLimit: limit })}
          >
            {limitWords(limit)}
          </PopoverChoice>
        ))}
        <SizeForm onSubmit={(size) => configure({ heapLimit: size })} />
        <hr />
        <div className="option-row">
          <span>When it runs out</span>
          <Segmented
            label="When the heap runs out"
            value={oom}
            options={OOM_POLICIES}
            onChange={(value) => configure({ oom: value })}
          />
        </div>
        <p className="small-print">Unwinding is hypothetical: this Rust always aborts.</p>
      </PopoverButton>
    </div>
  );
}

function Face({ name, value }: { readonly name: string; readonly value: string }): ReactNode {
  return (
    <>
      <span className="muted">{name}</span> {value}
      <ChevronDown size={14} aria-hidden />
    </>
  );
}

function SizeForm({ onSubmit }: { onSubmit(size: number): void }): ReactNode {
  const [isInvalid, setInvalid] = useState(false);
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const size = parseSize(String(new FormData(event.currentTarget).get('size')));
    setInvalid(size === undefined);
    if (size !== undefined) onSubmit(size);
  };
  return (
    <form onSubmit={submit}>
      <div className="option-row">
        <label>
          Any size <input name="size" placeholder="512 KiB" autoComplete="off" aria-invalid={isInvalid} />
        </label>
        <button type="submit" className="button small">
          Set
        </button>
      </div>
      {isInvalid && (
        <p className="small-print invalid" role="alert">
          Write a size such as 4096, 512k or 2 MiB.
        </p>
      )}
    </form>
  );
}
