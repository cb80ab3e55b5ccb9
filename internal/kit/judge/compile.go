package judge

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"time"

	"example.com/traffic/internal/kit/supervise"
	"example.com/traffic/internal/kit/text"
)

// A language is how a source file becomes a command.
type language struct {
	name      string
	compilers []string // the first that is installed is used
	// prepare may rename or change the copy of the source, and returns the compiler's arguments.
	prepare func(s *source) []string
	// command returns what runs the result.
	command func(s *source, compiler string) ([]string, error)
}

// A source is the copy of a contestant's file that is compiled, in UTF-8. It has a
// name of our choosing, so that no compiler takes it for an option or a test.
type source struct {
	name    string
	content []byte
	home    string // the folder of the original
	dir     string // of the copy
	memory  int64
}

const binaryName = "solution.exe" // Windows needs the ending, and no other system minds it

// languageOf returns nil for a path that is no source file, or is a script that runs itself.
func languageOf(path string) *language {
	if _, err := exec.LookPath(path); err == nil && runtime.GOOS != "windows" {
		if content, _ := os.ReadFile(path); bytes.HasPrefix(content, []byte("#!")) {
			return nil
		}
	}
	binary := func(s *source, _ string) ([]string, error) { return []string{filepath.Join(s.dir, binaryName)}, nil }
	switch strings.ToLower(filepath.Ext(path)) {
	case ".cpp", ".cc", ".cxx":
		return &language{"C++", []string{"g++", "clang++"}, gcc("solution.cpp", "-std=gnu++14"), binary}
	case ".c":
		return &language{"C", []string{"gcc", "clang"}, gcc("solution.c"), binary}
	case ".go":
		return &language{"Go", []string{"go"}, func(s *source) []string {
			s.name = "solution.go"
			return []string{"build", "-o", binaryName, s.name}
		}, binary}
	case ".java":
		return &language{"Java", []string{"javac"}, javac, java}
	case ".py":
		return &language{"Python", []string{"python3", "python"}, python, func(s *source, python string) ([]string, error) {
			return []string{python, "-B", filepath.Join(s.dir, s.name)}, nil
		}}
	}
	return nil
}

func gcc(name string, options ...string) func(*source) []string {
	return func(s *source) []string {
		if s.name = name; runtime.GOOS == "windows" {
			options = append(options, fmt.Sprint("-Wl,--stack,", s.memory))
		}
		return append(options, "-O2", "-iquote", s.home, "-o", binaryName, name, "-lm")
	}
}

func python(s *source) []string {
	s.name = "solution.py"
	declaration := regexp.MustCompile(`\A((?:.*\n)?[ \t]*#.*?coding[:=][ \t]*)[-\w.]+`)
	s.content = declaration.ReplaceAll(s.content, []byte("${1}utf-8"))
	return []string{"-m", "py_compile", s.name}
}

// javac names the file after its public class, as Java insists.
func javac(s *source) []string {
	s.name = "Main.java"
	code := regexp.MustCompile(`(?s)"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|//[^\n]*|/\*.*?\*/`).ReplaceAll(s.content, []byte(" "))
	for _, at := range regexp.MustCompile(`\bpublic\s+(?:final\s+|abstract\s+)?class\s+([\pL\d_$]+)`).FindAllSubmatchIndex(code, -1) {
		if before := code[:at[0]]; bytes.Count(before, []byte("{")) == bytes.Count(before, []byte("}")) {
			s.name = string(code[at[2]:at[3]]) + ".java"
		}
	}
	return []string{"-encoding", "UTF-8", "-d", "classes", s.name}
}

// java runs the class that has a main method: the file's own, if there are several.
func java(s *source, javac string) ([]string, error) {
	classes, class := filepath.Join(s.dir, "classes"), ""
	err := fs.WalkDir(os.DirFS(classes), ".", func(path string, entry fs.DirEntry, err error) error {
		code, _ := os.ReadFile(filepath.Join(classes, path)) // nothing for a folder
		if bytes.Contains(code, []byte("\x00\x04main")) && bytes.Contains(code, []byte("([Ljava/lang/String;)V")) &&
			(class == "" || strings.TrimSuffix(entry.Name(), "class") == strings.TrimSuffix(s.name, "java")) {
			class = strings.ReplaceAll(strings.TrimSuffix(path, ".class"), "/", ".")
		}
		return err
	})
	if err != nil || class == "" {
		return nil, errors.New("no class has a main method")
	}
	java, err := exec.LookPath(filepath.Join(filepath.Dir(javac), "java"))
	return []string{java, "-XX:+UseSerialGC", fmt.Sprintf("-Xmx%dk", max(s.memory, 16<<20)>>10), "-cp", classes, class}, err
}

// compile builds a source file once, outside its folder.
func (p *Program) compile(ctx context.Context, path string, l *language) error {
	content, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	var compiler string
	for _, name := range l.compilers {
		if found, err := exec.LookPath(name); err == nil {
			compiler = cmp.Or(compiler, anchor(found))
		}
	}
	if compiler == "" {
		return fmt.Errorf("cannot compile %s: %s needs %s, which is not installed or not on the PATH", path, l.name, l.compilers[0])
	}
	if p.built, err = makeFolder(); err != nil {
		return err
	}
	s := &source{content: text.Decode(content), home: anchor(filepath.Dir(path)), dir: p.built, memory: p.Memory}
	var messages excerpt
	job := supervise.Job{
		Command: append([]string{compiler}, l.prepare(s)...), Env: []string{"TMPDIR=" + s.dir, "GOWORK=off"},
		Dir: s.dir, Stdin: os.DevNull, Stdout: filepath.Join(s.dir, "stdout"), Stderr: &messages,
		Limits: supervise.Limits{CPU: 2 * time.Minute, Clock: time.Minute, Memory: 2 << 30, Disk: 2 << 30},
	}
	if err := os.WriteFile(filepath.Join(s.dir, s.name), s.content, 0o600); err != nil {
		return err
	}
	switch report, err := supervise.Run(ctx, job); {
	case err != nil:
		return err
	case report.Ending == supervise.Failed:
		return fmt.Errorf("%s does not compile:\n%s", path, Printable(strings.ReplaceAll(messages.lines(40, 3), s.name, filepath.Base(path))))
	case report.Ending != supervise.Succeeded:
		return fmt.Errorf("%s does not compile within 2 minutes and 2 GiB", path)
	}
	p.env = []string{"PYTHONPATH=" + strings.Join(append(filepath.SplitList(os.Getenv("PYTHONPATH")), s.home), string(filepath.ListSeparator))}
	if p.command, err = l.command(s, compiler); err != nil {
		return fmt.Errorf("cannot run %s: %w", path, err)
	}
	return nil
}
