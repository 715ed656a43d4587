#lang racket/base
;; Speaks the adapter protocol (docs/adapters.md) for ulang.rkt. Usage: racket adapter.rkt path/to/esoteric/ulang
(require json net/base64 racket/cmdline racket/file racket/match racket/string syntax/modcode)

;; Less than the harness allows, so that a runaway program costs no restart and leaves no file behind.
(define max-seconds 5)
(define max-bytes (* 256 1024 1024))

;; ulang.rkt looks for its modules in the working folder.
(current-directory (command-line #:args (folder) folder))
(unless (file-exists? "ulang.rkt")
  (eprintf "~a has no ulang.rkt; name the folder ulang of github.com/speeeee/esoteric\n" (current-directory))
  (exit 2))
(define compiled
  (parameterize ([current-namespace (make-base-namespace)])
    (get-module-code (path->complete-path "ulang.rkt"))))
(define-namespace-anchor here)

(define (show value)
  (define (show-all items) (string-join (map show items)))
  (match value
    [(list "quot:" body ...) (format "[~a]" (show-all body))]
    [(list items ...) (format "(~a)" (show-all items))]
    [(? string? (pregexp #px"^[^][()\"\\\\\0- ]+$")) value]
    [(? string?) (quoted value)]
    ;; Not a value of ulang. The space keeps it from passing for a symbol.
    [_ (format "<racket ~s>" value)]))

(define (quoted text)
  (define (escape character)
    (match character
      ["\b" "\\u0008"]
      ["\f" "\\u000c"]
      [_ (string-trim (jsexpr->string character) "\"")]))
  (format "\"~a\"" (regexp-replace* #px"[\"\\\\\0-\37]" text escape)))

;; Runs a fresh instance of the module as `racket ulang.rkt NAME` would. Racket prints the module's last value, which
;; is the final stack, so it is taken from the printer.
(define (run-file name)
  (define stack #f)
  (define namespace (make-base-empty-namespace))
  (namespace-attach-module (namespace-anchor->empty-namespace here) 'racket/string namespace)
  (namespace-attach-module (namespace-anchor->empty-namespace here) 'racket/list namespace)
  (let/ec return
    (with-handlers ([exn:fail? (λ (fault) (hash 'status "crash" 'message (exn-message fault)))])
      (parameterize ([current-namespace namespace]
                     [current-command-line-arguments (vector name)]
                     [current-print (λ (value) (set! stack value))]
                     [exit-handler (λ (_) (return (hash 'status "error")))])
        (eval compiled)
        (dynamic-require ''ulang #f))
      (hash 'status "finished" 'stack (show (cons "quot:" stack))))))

(define (within-limits run)
  (define reply (hash 'status "limit" 'message "ulang.rkt took too much memory"))
  (define custodian (make-custodian))
  (custodian-limit-memory custodian max-bytes)
  (define worker (parameterize ([current-custodian custodian]) (thread (λ () (set! reply (run))))))
  (define ended (sync/timeout max-seconds worker))
  (custodian-shutdown-all custodian)
  (if ended reply (hash 'status "timeout" 'message (format "ulang.rkt was still running after ~a s" max-seconds))))

;; ulang.rkt exits early only after a line about an error, which is no part of what the program printed.
(define (with-output reply text)
  (match* ((hash-ref reply 'status) text)
    [("error" (pregexp #px"^(.*)(ERROR: [^\n]*)\n$" (list _ printed message)))
     (hash-set* reply 'stdout printed 'message message)]
    [(_ _) (hash-set reply 'stdout text)]))

(define (answer request)
  (define input
    (match request
      [(hash-table ('stdin_base64 text)) (open-input-bytes (base64-decode (string->bytes/utf-8 text)))]
      [(hash-table ('stdin text)) (open-input-string text)]))
  (define output (open-output-string))
  (define file (make-temporary-file "rescheck-~a.ul"))
  (display-to-file (hash-ref request 'code) file #:exists 'truncate)
  (define reply
    (parameterize ([current-input-port input] [current-output-port output])
      (within-limits (λ () (run-file (path->string (path-replace-extension file "")))))))
  (delete-file file)
  (hash-set (with-output reply (get-output-string output)) 'id (hash-ref request 'id)))

(for ([line (in-lines)])
  (define request (string->jsexpr line))
  (write-json (if (hash-has-key? request 'protocol) (hash 'protocol 1 'language "ulang" 'isolated #t) (answer request)))
  (newline)
  (flush-output))
